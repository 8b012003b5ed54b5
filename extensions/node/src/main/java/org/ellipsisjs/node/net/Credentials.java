package org.ellipsisjs.node.net;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.UnrecoverableKeyException;
import java.security.cert.CRLException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.spi.HostValues;
import org.ellipsisjs.web.crypto.AsymmetricKey;
import org.ellipsisjs.web.net.Identity;
import org.ellipsisjs.web.net.TlsSettings;
import org.ellipsisjs.web.net.Trust;

/** What a secure context holds: whom it trusts, and what it shows. */
record Credentials(Trust trust, TlsSettings settings) {
  /** The arguments are those of {@code credentials} in {@code binding:tls}. */
  static Credentials of(BindingCall call) {
    try {
      List<Identity> identities =
          new ArrayList<>(
              call.list(3).stream()
                  .map(each -> HostValues.contentOf(each, Identity.class))
                  .toList());
      Trust trust = call.has(0) ? Trust.only(call.bytes(0)) : Trust.usual();
      for (Identity identity : identities) {
        trust = trust.with(identity.chain().subList(1, identity.chain().size()));
      }
      if (call.has(1) || call.flag(2)) {
        trust = trust.withRules(call.has(1) ? call.bytes(1) : new byte[0], call.flag(2));
      }
      List<List<X509Certificate>> chains = new ArrayList<>();
      for (int at = 5; call.has(at); at++) {
        chains.add(chainOf(call.bytes(at), trust));
      }
      for (Object key : call.list(4)) {
        identityOf(HostValues.contentOf(key, AsymmetricKey.class), chains)
            .ifPresent(identities::add);
      }
      return new Credentials(trust, new TlsSettings(identities));
    } catch (CRLException unreadable) {
      throw HostErrors.error("ERR_CRYPTO_OPERATION_FAILED", "Failed to parse CRL");
    } catch (GeneralSecurityException unreadable) {
      throw unreadable(unreadable);
    }
  }

  /** As in OpenSSL, a certificate that stands alone is sent with the issuers that are known. */
  private static List<X509Certificate> chainOf(byte[] pem, Trust trust)
      throws CertificateException {
    List<X509Certificate> chain = Trust.certificatesOf(pem);
    if (chain.isEmpty()) {
      throw new CertificateException("no start line");
    }
    return chain.size() == 1 ? trust.complete(chain, false) : chain;
  }

  private static Optional<Identity> identityOf(
      AsymmetricKey key, List<List<X509Certificate>> chains) {
    PrivateKey secret = key.toPrivateKey();
    Optional<Identity> found =
        chains.stream()
            .filter(chain -> key.pairsWith(chain.get(0).getPublicKey()))
            .findFirst()
            .map(chain -> new Identity(secret, chain));
    if (found.isEmpty()
        && chains.stream()
            .anyMatch(
                chain ->
                    chain.get(0).getPublicKey().getAlgorithm().equals(secret.getAlgorithm()))) {
      throw HostErrors.error(
          "ERR_OSSL_X509_KEY_VALUES_MISMATCH",
          "error:05800074:x509 certificate routines::key values mismatch");
    }
    return found;
  }

  static Identity readPfx(byte[] pfx, String passphrase) {
    try {
      return Identity.ofPfx(pfx, passphrase);
    } catch (GeneralSecurityException | IOException unreadable) {
      String reason =
          unreadable instanceof IOException ? "not enough data" : "" + unreadable.getMessage();
      throw Errors.create(
          Intrinsic.ERROR_PROTOTYPE,
          "%s",
          unreadable.getCause() instanceof UnrecoverableKeyException
              ? "mac verify failure"
              : reason);
    }
  }

  Credentials withAuthorities(byte[] pem) {
    try {
      return new Credentials(trust.with(Trust.certificatesOf(pem)), settings);
    } catch (CertificateException unreadable) {
      throw unreadable(unreadable);
    }
  }

  static JsException unreadable(GeneralSecurityException cause) {
    return HostErrors.error(
        "ERR_OSSL_PEM_NO_START_LINE", "A certificate cannot be read: %s", "" + cause.getMessage());
  }
}
