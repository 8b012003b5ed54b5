package org.ellipsisjs.web.crypto;

import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.SignatureException;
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
  byte[] sign(byte[] input, SecureRandom random) {
    if (key.kind == KeyKind.RSA && saltLength != null) {
      byte[] encoded = new Pss(key, hash).encode(input, saltLength, random);
      return RsaCipher.bare(key.toPrivateKey(), encoded);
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
    if (key.kind == KeyKind.RSA && saltLength != null) {
      return signature.length == key.part("n").length
          && new BigInteger(1, signature).compareTo(key.number("n")) < 0
          && new Pss(key, hash)
              .matches(input, saltLength, RsaCipher.bare(key.toPublicKey(), signature));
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

  private Signature start() throws GeneralSecurityException {
    if (key.kind == KeyKind.RSA) {
      return Signature.getInstance("NONEwithRSA");
    } else if (key.kind.isEc()) {
      return Signature.getInstance(isRaw ? "NONEwithECDSAinP1363Format" : "NONEwithECDSA");
    } else if (key.kind.isEdwards()) {
      return Signature.getInstance(key.kind.javaName);
    }
    throw CryptoErrors.wrongKey();
  }

  /** https://www.rfc-editor.org/rfc/rfc8017#section-9.2 */
  private byte[] signed(byte[] input) {
    return key.kind == KeyKind.RSA
        ? Der.sequence(Der.sequence(Der.identifier(hash.identifier), Der.NULL), Der.ofOctets(input))
            .encode()
        : input;
  }
}
