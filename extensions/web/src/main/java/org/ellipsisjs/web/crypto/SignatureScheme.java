package org.ellipsisjs.web.crypto;

import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.SignatureException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a key signs. It takes the hash of a message, since Node names the key only after the data. An
 * Edwards key takes the message itself.
 *
 * @param saltLength for RSA-PSS, and null for PKCS #1 v1.5
 * @param isRaw whether an ECDSA signature is two numbers side by side, and not DER
 */
record SignatureScheme(
    AsymmetricKey key, HashKind hash, @Nullable Integer saltLength, boolean isRaw) {
  /** The least that PKCS #1 v1.5 adds. */
  private static final int PADDING_BYTES = 11;

  /** In place of a salt's length: the longest, or any. */
  private static final int ANY_SALT = -2;

  byte[] sign(byte[] input, SecureRandom random) {
    SigningGroup group = ownGroup();
    if (group != null) {
      return group.sign(key, input, isRaw, random);
    } else if (isPss()) {
      return RsaCipher.bare(key.toPrivateKey(), pss(input).encode(input, salt(), random));
    } else if (key.kind.isRsa() && signed(input).length + PADDING_BYTES > key.part("n").length) {
      throw CryptoErrors.openSsl("RSA_", "02000070", "rsa", "digest too big for rsa key");
    }
    return CryptoErrors.attempt(
        () -> {
          Signature signer = start();
          signer.initSign(key.toPrivateKey(), random);
          signer.update(signed(input));
          return signer.sign();
        });
  }

  boolean verify(byte[] input, byte[] signature) {
    SigningGroup group = ownGroup();
    if (group != null) {
      return group.verify(key, input, isRaw, signature);
    } else if (isPss()) {
      Pss pss = pss(input);
      return signature.length == key.part("n").length
          && new BigInteger(1, signature).compareTo(key.number("n")) < 0
          && pss.matches(input, salt(), RsaCipher.bare(key.toPublicKey(), signature));
    } else if (key.kind != KeyKind.RSA
        && (isRaw || key.kind.isEdwards())
        && signature.length != 2 * key.kind.size) {
      return false;
    }
    return CryptoErrors.attempt(
        () -> {
          Signature verifier = start();
          verifier.initVerify(key.toPublicKey());
          verifier.update(signed(input));
          try {
            return verifier.verify(signature);
          } catch (SignatureException malformed) {
            return false;
          }
        });
  }

  /** Null if the JDK signs with such a key. */
  private @Nullable SigningGroup ownGroup() {
    if (key.kind == KeyKind.DSA) {
      return DsaGroup.read(key.parameters());
    } else if (key.kind.isEc()) {
      return key.kind.isOfJdk() ? null : new PrimeCurve(Curves.specOf(key.kind));
    } else if (key.kind.isRsa() || key.kind.isEdwards()) {
      return null;
    }
    throw CryptoErrors.wrongKey();
  }

  private boolean isPss() {
    return key.kind.isRsa() && saltLength != null;
  }

  private int salt() {
    PssRules rules = key.pssRules();
    int asked = Objects.requireNonNull(saltLength);
    return rules != null && asked == ANY_SALT ? rules.saltLength() : asked;
  }

  private Pss pss(byte[] digest) {
    PssRules rules = key.pssRules();
    if (rules == null) {
      return new Pss(key, hash, hash);
    } else if ((salt() < 0 ? digest.length : salt()) < rules.saltLength()) {
      throw CryptoErrors.provider("1C8000AC", "pss saltlen too small");
    } else if (hash != rules.hash()) {
      throw CryptoErrors.provider("1C8000AE", "digest not allowed");
    }
    return new Pss(key, hash, rules.maskHash());
  }

  private Signature start() throws GeneralSecurityException {
    if (key.kind == KeyKind.RSA) {
      return Signature.getInstance("NONEwithRSA");
    } else if (key.kind.isEc()) {
      return Signature.getInstance(isRaw ? "NONEwithECDSAinP1363Format" : "NONEwithECDSA");
    }
    return Signature.getInstance(key.kind.javaName);
  }

  /** https://www.rfc-editor.org/rfc/rfc8017#section-9.2 */
  private byte[] signed(byte[] input) {
    return key.kind == KeyKind.RSA
        ? Der.sequence(hash.algorithm(), Der.ofOctets(input)).encode()
        : input;
  }
}
