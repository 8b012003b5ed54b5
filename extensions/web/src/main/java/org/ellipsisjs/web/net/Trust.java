package org.ellipsisjs.web.net;

import com.oracle.truffle.api.TruffleLanguage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CRLException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateFactory;
import java.security.cert.CertificateNotYetValidException;
import java.security.cert.X509CRL;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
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
  private final List<X509CRL> revocations;
  private final boolean allowsPartialChain;
  private @Nullable X509TrustManager manager;

  private Trust(List<X509Certificate> own, boolean includesSystem) {
    this(own, includesSystem, List.of(), false);
  }

  private Trust(
      List<X509Certificate> own,
      boolean includesSystem,
      List<X509CRL> revocations,
      boolean allowsPartialChain) {
    this.own = own;
    this.includesSystem = includesSystem;
    this.revocations = revocations;
    this.allowsPartialChain = allowsPartialChain;
  }

  public static Trust only(byte[] pem) throws CertificateException {
    return new Trust(certificatesOf(pem), false);
  }

  public Trust with(List<X509Certificate> more) {
    return more.isEmpty()
        ? this
        : new Trust(
            Stream.concat(own.stream(), more.stream()).toList(),
            includesSystem,
            revocations,
            allowsPartialChain);
  }

  /** A partial chain ends at an authority that has not signed itself. */
  public Trust withRules(byte[] revocationLists, boolean allowsPartial)
      throws GeneralSecurityException {
    List<X509CRL> lists = new ArrayList<>();
    for (InputStream block : blocksOf(revocationLists, "X509 CRL")) {
      lists.add((X509CRL) CertificateFactory.getInstance("X.509").generateCRL(block));
    }
    if (lists.isEmpty() && revocationLists.length > 0) {
      throw new CRLException("no start line");
    }
    return new Trust(own, includesSystem, lists, allowsPartial);
  }

  public static List<X509Certificate> ofSystem() throws GeneralSecurityException {
    return List.of(managerOf(null).getAcceptedIssuers());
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
      String warning =
          "Warning: Ignoring extra certs from `"
              + path
              + "`, load failed: "
              + (bad instanceof NoSuchFileException
                  ? "No such file or directory"
                  : bad.getMessage())
              + "\n";
      new PrintStream(env.err(), true, StandardCharsets.UTF_8).print(warning);
      return List.of();
    }
  }

  /** Other blocks, such as a key, are passed over. */
  public static List<X509Certificate> certificatesOf(byte[] pem) throws CertificateException {
    CertificateFactory factory = CertificateFactory.getInstance("X.509");
    List<X509Certificate> all = new ArrayList<>();
    for (InputStream block : blocksOf(pem, "(?:TRUSTED |X509 )?CERTIFICATE")) {
      all.add((X509Certificate) factory.generateCertificate(block));
    }
    return all;
  }

  private static List<InputStream> blocksOf(byte[] pem, String label) {
    return Pattern.compile("-----BEGIN " + label + "-----([^-]*)")
        .matcher(new String(pem, StandardCharsets.ISO_8859_1))
        .results()
        .map(
            block ->
                Base64.getMimeDecoder()
                    .wrap(
                        new ByteArrayInputStream(
                            pem, block.start(1), block.end(1) - block.start(1))))
        .toList();
  }

  /** From the first certificate on, with issuers from these authorities or else from the chain. */
  public List<X509Certificate> complete(List<X509Certificate> chain, boolean asksSystem) {
    List<X509Certificate> known = new ArrayList<>(own);
    try {
      known.addAll(
          asksSystem && includesSystem ? List.of(manager().getAcceptedIssuers()) : List.of());
    } catch (GeneralSecurityException | IOException none) {
      // The chain then ends where the peer's does.
    }
    known.addAll(chain);
    List<X509Certificate> path = new ArrayList<>();
    X509Certificate next = chain.isEmpty() ? null : chain.get(0);
    while (next != null) {
      X509Certificate last = next;
      path.add(last);
      next =
          isRoot(last)
              ? null
              : known.stream()
                  .filter(issuer -> !path.contains(issuer) && isSignedBy(last, issuer))
                  .findFirst()
                  .orElse(null);
    }
    return path;
  }

  private static boolean isRoot(X509Certificate certificate) {
    return certificate.getSubjectX500Principal().equals(certificate.getIssuerX500Principal());
  }

  private static boolean isSignedBy(X509Certificate certificate, X509Certificate issuer) {
    if (!certificate.getIssuerX500Principal().equals(issuer.getSubjectX500Principal())) {
      return false;
    }
    try {
      certificate.verify(issuer.getPublicKey());
      return true;
    } catch (GeneralSecurityException forged) {
      return false;
    }
  }

  /** What OpenSSL refuses in a chain that the JDK has accepted. */
  private @Nullable Failure checkRules(List<X509Certificate> chain)
      throws GeneralSecurityException {
    if (revocations.isEmpty() && (allowsPartialChain || own.stream().allMatch(Trust::isRoot))) {
      return null;
    }
    List<X509Certificate> path = complete(chain, true);
    if (!allowsPartialChain && !isRoot(path.get(path.size() - 1))) {
      return failure("UNABLE_TO_GET_ISSUER_CERT", "unable to get issuer certificate");
    }
    for (int at = 0; !revocations.isEmpty() && at + 1 < path.size(); at++) {
      X509Certificate issuer = path.get(at + 1);
      List<X509CRL> lists =
          revocations.stream()
              .filter(
                  list -> list.getIssuerX500Principal().equals(issuer.getSubjectX500Principal()))
              .toList();
      if (lists.isEmpty()) {
        return failure("UNABLE_TO_GET_CRL", "unable to get certificate CRL");
      }
      for (X509CRL list : lists) {
        list.verify(issuer.getPublicKey());
        if (list.isRevoked(path.get(at))) {
          return failure("CERT_REVOKED", "certificate revoked");
        } else if (list.getNextUpdate() != null
            && list.getNextUpdate().toInstant().isBefore(Instant.now())) {
          return failure("CRL_HAS_EXPIRED", "CRL has expired");
        }
      }
    }
    return null;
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
      return checkRules(chain);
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
    if (isRoot(chain.get(chain.size() - 1))) {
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
        all.addAll(ofSystem());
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
