package org.ellipsisjs.web.net;

import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.Principal;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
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
 * What one end of TLS shows, and the sessions that it can resume. A handshake accepts any chain,
 * because Node lets a program go on with a bad one: so ask {@link Trust#check} before any data is
 * sent or believed.
 */
public final class TlsSettings {
  private final class CheckedLater implements X509TrustManager {
    @Override
    public void checkClientTrusted(X509Certificate[] chain, String kind) {}

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String kind) {
      certificateUses.incrementAndGet();
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
      return new X509Certificate[0];
    }
  }

  /** Offers the last identity whose kind of key fits. Its place in the list is its alias. */
  private final class Chooser extends X509ExtendedKeyManager {
    private @Nullable String aliasFor(String... kinds) {
      for (int at = identities.size() - 1; at >= 0; at--) {
        if (List.of(kinds).contains(identities.get(at).algorithm())) {
          certificateUses.incrementAndGet();
          return Integer.toString(at);
        }
      }
      return null;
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
      return identities.get(Integer.parseInt(alias)).chain().toArray(X509Certificate[]::new);
    }

    @Override
    public PrivateKey getPrivateKey(String alias) {
      return identities.get(Integer.parseInt(alias)).key();
    }
  }

  /** The JDK's own class refuses names that DNS allows, such as one with an underscore. */
  private static final class ServerName extends SNIServerName {
    ServerName(String name) {
      super(0, name.getBytes(StandardCharsets.UTF_8));
    }
  }

  /** A handshake that leaves this as it was has resumed a session. */
  final AtomicInteger certificateUses = new AtomicInteger();

  private final List<Identity> identities;
  private final SSLContext context;

  public TlsSettings(List<Identity> identities) throws GeneralSecurityException {
    this.identities = identities;
    context = SSLContext.getInstance("TLS");
    context.init(new KeyManager[] {new Chooser()}, new TrustManager[] {new CheckedLater()}, null);
  }

  public SSLContext context() {
    return context;
  }

  public boolean showsSameAs(TlsSettings other) {
    return identities.equals(other.identities);
  }

  public static List<SNIServerName> serverNames(String name) {
    return name.isEmpty() ? List.of() : List.of(new ServerName(name));
  }
}
