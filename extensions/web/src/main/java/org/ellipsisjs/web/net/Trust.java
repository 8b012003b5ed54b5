package org.ellipsisjs.web.net;

import com.oracle.truffle.api.TruffleLanguage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateFactory;
import java.security.cert.CertificateNotYetValidException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/** The authorities that a peer's certificate must lead to. Any thread may use it. */
public final class Trust {
  private final List<X509Certificate> own;
  private final boolean includesSystem;
  private @Nullable X509TrustManager manager;

  private Trust(List<X509Certificate> own, boolean includesSystem) {
    this.own = own;
    this.includesSystem = includesSystem;
  }

  public static Trust only(byte[] pem) throws CertificateException {
    return new Trust(certificatesOf(pem), false);
  }

  /** The JDK's authorities, and those of the file that NODE_EXTRA_CA_CERTS names. */
  public static Trust usual() {
    Agent agent = Agent.current();
    return agent.state(Trust.class, () -> new Trust(extras(agent.env()), true));
  }

  private static List<X509Certificate> extras(TruffleLanguage.Env env) {
    String path = env.getEnvironment().getOrDefault("NODE_EXTRA_CA_CERTS", "");
    try {
      return path.isEmpty()
          ? List.of()
          : certificatesOf(env.getPublicTruffleFile(path).readAllBytes());
    } catch (IOException | CertificateException | SecurityException | InvalidPathException bad) {
      String warning = "Warning: Ignoring extra certs from `" + path + "`, load failed\n";
      new PrintStream(env.err(), true, StandardCharsets.UTF_8).print(warning);
      return List.of();
    }
  }

  /** Other blocks, such as a key, are passed over. */
  static List<X509Certificate> certificatesOf(byte[] pem) throws CertificateException {
    String text = new String(pem, StandardCharsets.ISO_8859_1);
    String begin = "-----BEGIN CERTIFICATE-----";
    CertificateFactory factory = CertificateFactory.getInstance("X.509");
    List<X509Certificate> all = new ArrayList<>();
    for (int at = text.indexOf(begin); at >= 0; at = text.indexOf(begin, at + 1)) {
      InputStream block = new ByteArrayInputStream(pem, at, pem.length - at);
      all.add((X509Certificate) factory.generateCertificate(block));
    }
    return all;
  }

  public static List<X509Certificate> peerChain(SSLSession session) {
    try {
      return Stream.of(session.getPeerCertificates()).map(X509Certificate.class::cast).toList();
    } catch (SSLPeerUnverifiedException none) {
      return List.of();
    }
  }

  /** What is wrong with the chain, under OpenSSL's name for it, or null. Names are not checked. */
  public @Nullable Failure check(List<X509Certificate> chain, boolean ofServer) {
    if (chain.isEmpty()) {
      return failure("UNABLE_TO_GET_ISSUER_CERT", "unable to get issuer certificate");
    }
    try {
      // The JDK does not look at the dates of a certificate that is itself trusted.
      chain.get(0).checkValidity();
      X509Certificate[] path = chain.toArray(X509Certificate[]::new);
      if (ofServer) {
        manager().checkServerTrusted(path, "UNKNOWN");
      } else {
        manager().checkClientTrusted(path, "UNKNOWN");
      }
      return null;
    } catch (CertificateExpiredException expired) {
      return failure("CERT_HAS_EXPIRED", "certificate has expired");
    } catch (CertificateNotYetValidException early) {
      return failure("CERT_NOT_YET_VALID", "certificate is not yet valid");
    } catch (GeneralSecurityException | IOException | RuntimeException refused) {
      // With no authority at all, the JDK throws an unchecked exception.
      return untrusted(chain, String.valueOf(refused.getMessage()));
    }
  }

  private static Failure untrusted(List<X509Certificate> chain, String reason) {
    if (reason.contains("key usage") || reason.contains("KeyUsage")) {
      return failure("INVALID_PURPOSE", "unsupported certificate purpose");
    }
    X509Certificate last = chain.get(chain.size() - 1);
    if (last.getSubjectX500Principal().equals(last.getIssuerX500Principal())) {
      return chain.size() == 1
          ? failure("DEPTH_ZERO_SELF_SIGNED_CERT", "self-signed certificate")
          : failure("SELF_SIGNED_CERT_IN_CHAIN", "self-signed certificate in certificate chain");
    }
    return chain.size() == 1
        ? failure("UNABLE_TO_VERIFY_LEAF_SIGNATURE", "unable to verify the first certificate")
        : failure("UNABLE_TO_GET_ISSUER_CERT_LOCALLY", "unable to get local issuer certificate");
  }

  private static Failure failure(String code, String message) {
    return new Failure(code, message, Map.of());
  }

  private synchronized X509TrustManager manager() throws GeneralSecurityException, IOException {
    if (manager == null) {
      List<X509Certificate> all = new ArrayList<>(own);
      if (includesSystem) {
        all.addAll(List.of(managerOf(null).getAcceptedIssuers()));
      }
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(null, null);
      for (int index = 0; index < all.size(); index++) {
        store.setCertificateEntry(Integer.toString(index), all.get(index));
      }
      manager = managerOf(store);
    }
    return manager;
  }

  private static X509TrustManager managerOf(@Nullable KeyStore store)
      throws GeneralSecurityException {
    TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
    factory.init(store);
    return (X509TrustManager) factory.getTrustManagers()[0];
  }
}
