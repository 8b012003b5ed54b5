package org.ellipsisjs.web.crypto;

import java.math.BigInteger;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.spec.ECFieldFp;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPrivateKeySpec;
import java.security.spec.EllipticCurve;
import javax.crypto.KeyAgreement;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.spi.HostErrors;

/**
 * Points on curves. All arithmetic with a secret is left to the JDK, whose time does not show it.
 */
final class Curves {
  static final byte UNCOMPRESSED = 4;

  /** Makes a generator give the pair of a secret that is known. */
  private static final class Replay extends SecureRandom {
    private static final long serialVersionUID = 1;
    private final byte[] secret;

    Replay(byte[] secret) {
      this.secret = secret;
    }

    @Override
    public void nextBytes(byte[] bytes) {
      System.arraycopy(secret, 0, bytes, 0, bytes.length);
    }
  }

  private Curves() {}

  private static ECParameterSpec specOf(KeyKind kind) {
    return CryptoErrors.attempt(
        () -> {
          AlgorithmParameters parameters = AlgorithmParameters.getInstance("EC");
          parameters.init(kind.parameters());
          return parameters.getParameterSpec(ECParameterSpec.class);
        });
  }

  /**
   * Checks that a point of https://www.secg.org/sec1-v2.pdf is on its curve, and gives it whole.
   */
  static byte[] uncompress(KeyKind kind, byte[] point) {
    boolean isWhole = point.length == 1 + 2 * kind.size && point[0] == UNCOMPRESSED;
    requirePoint(isWhole || (point.length == 1 + kind.size && (point[0] | 1) == 3));
    EllipticCurve curve = specOf(kind).getCurve();
    BigInteger p = ((ECFieldFp) curve.getField()).getP();
    BigInteger x = new BigInteger(1, point, 1, kind.size);
    BigInteger square = x.pow(3).add(curve.getA().multiply(x)).add(curve.getB()).mod(p);
    // Each of these primes is 3 modulo 4, so a power is the square root.
    BigInteger y =
        isWhole
            ? new BigInteger(1, point, 1 + kind.size, kind.size)
            : square.modPow(p.add(BigInteger.ONE).shiftRight(2), p);
    if (!isWhole && y.testBit(0) != (point[0] == 3)) {
      y = p.subtract(y);
    }
    requirePoint(x.max(y).compareTo(p) < 0 && y.pow(2).mod(p).equals(square));
    return join(kind, x, y);
  }

  private static byte[] join(KeyKind kind, BigInteger x, BigInteger y) {
    return ByteArrays.join(
        new byte[] {UNCOMPRESSED},
        ByteArrays.unsigned(x, kind.size),
        ByteArrays.unsigned(y, kind.size));
  }

  private static void requirePoint(boolean holds) {
    if (!holds) {
      throw HostErrors.error(
          "ERR_CRYPTO_ECDH_INVALID_PUBLIC_KEY", "Public key is not valid for specified curve");
    }
  }

  /** The public point of a secret, for which the JDK has no method. */
  static byte[] pointOf(KeyKind kind, byte[] secret) {
    if (kind.isEc()) {
      return CryptoErrors.attempt(() -> multiplyGenerator(kind, new BigInteger(1, secret)));
    }
    Der.require(secret.length == kind.size);
    return AsymmetricKey.generate(kind, 0, 0, new Replay(secret)).point();
  }

  /** An agreement with the generator gives x, and a signature tells which y goes with it. */
  private static byte[] multiplyGenerator(KeyKind kind, BigInteger secret)
      throws GeneralSecurityException {
    ECParameterSpec spec = specOf(kind);
    if (secret.signum() == 0 || secret.compareTo(spec.getOrder()) >= 0) {
      throw HostErrors.with(
          Errors.rangeError("Private key is not valid for specified curve."),
          "code",
          "ERR_CRYPTO_INVALID_KEYTYPE");
    }
    PrivateKey key =
        KeyFactory.getInstance("EC").generatePrivate(new ECPrivateKeySpec(secret, spec));
    byte[] generator =
        join(kind, spec.getGenerator().getAffineX(), spec.getGenerator().getAffineY());
    byte[] x = agree(kind, key, AsymmetricKey.onCurve(kind, generator, null).toPublicKey());
    byte[] even = ByteArrays.join(new byte[] {2}, x);
    Signature signer = Signature.getInstance("SHA256withECDSA");
    signer.initSign(key);
    byte[] signature = signer.sign();
    signer.initVerify(AsymmetricKey.onCurve(kind, even, null).toPublicKey());
    return signer.verify(signature) ? even : ByteArrays.join(new byte[] {3}, x);
  }

  static byte[] agree(KeyKind kind, PrivateKey own, PublicKey other) {
    return CryptoErrors.attempt(
        () -> {
          KeyAgreement agreement = KeyAgreement.getInstance(kind.isEc() ? "ECDH" : kind.javaName);
          agreement.init(own);
          agreement.doPhase(other, true);
          return agreement.generateSecret();
        });
  }
}
