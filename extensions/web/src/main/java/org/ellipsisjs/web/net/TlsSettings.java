package org.ellipsisjs.web.net;

import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.Principal;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SNIServerName;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509ExtendedKeyManager;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/**
 * What one end of TLS shows and whom it trusts. A handshake accepts any chain, because Node lets a
 * program go on with a bad one: so ask {@link Trust#check} before any data is sent or believed.
 */
public record TlsSettings(SSLContext context, Trust trust) {
  private static final class CheckedLater implements X509TrustManager {
    @Override
    public void checkClientTrusted(X509Certificate[] chain, String kind) {}

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String kind) {}

    @Override
    public X509Certificate[] getAcceptedIssuers() {
      return new X509Certificate[0];
    }
  }

  /** Offers its one certificate wherever the kind of key fits. */
  private static final class Identity extends X509ExtendedKeyManager {
    private static final String ALIAS = "own";
    private final PrivateKey key;
    private final List<X509Certificate> chain;

    Identity(PrivateKey key, List<X509Certificate> chain) {
      this.key = key;
      this.chain = chain;
    }

    private @Nullable String aliasFor(String... kinds) {
      return List.of(kinds).contains(chain.get(0).getPublicKey().getAlgorithm()) ? ALIAS : null;
    }

    @Override
    public @Nullable String chooseEngineClientAlias(String[] kinds, Principal[] by, SSLEngine on) {
      return aliasFor(kinds);
    }

    @Override
    public @Nullable String chooseEngineServerAlias(String kind, Principal[] by, SSLEngine on) {
      return aliasFor(kind);
    }

    @Override
    public @Nullable String chooseClientAlias(String[] kinds, Principal[] by, Socket on) {
      return aliasFor(kinds);
    }

    @Override
    public @Nullable String chooseServerAlias(String kind, Principal[] by, Socket on) {
      return aliasFor(kind);
    }

    @Override
    public String[] getClientAliases(String kind, Principal[] by) {
      return Stream.ofNullable(aliasFor(kind)).toArray(String[]::new);
    }

    @Override
    public String[] getServerAliases(String kind, Principal[] by) {
      return getClientAliases(kind, by);
    }

    @Override
    public X509Certificate[] getCertificateChain(String alias) {
      return chain.toArray(X509Certificate[]::new);
    }

    @Override
    public PrivateKey getPrivateKey(String alias) {
      return key;
    }
  }

  /** The JDK's own class refuses names that DNS allows, such as one with an underscore. */
  private static final class ServerName extends SNIServerName {
    ServerName(String name) {
      super(0, name.getBytes(StandardCharsets.UTF_8));
    }
  }

  public static TlsSettings of(Trust trust, @Nullable PrivateKey key, byte[] certificates)
      throws GeneralSecurityException {
    List<X509Certificate> chain = Trust.certificatesOf(certificates);
    if (chain.isEmpty() && certificates.length > 0) {
      throw new CertificateException("no start line");
    }
    KeyManager[] own =
        key == null || chain.isEmpty()
            ? new KeyManager[0]
            : new KeyManager[] {new Identity(key, chain)};
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(own, new TrustManager[] {new CheckedLater()}, null);
    return new TlsSettings(context, trust);
  }

  public static List<SNIServerName> serverNames(String name) {
    return name.isEmpty() ? List.of() : List.of(new ServerName(name));
  }
}
