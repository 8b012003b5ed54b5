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
import java.security.spec.ECPoint;
import java.security.spec.ECPrivateKeySpec;
import java.security.spec.EllipticCurve;
import java.util.List;
import java.util.stream.IntStream;
import javax.crypto.KeyAgreement;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.spi.HostErrors;

/**
 * Points on curves. Where it can, the JDK does the arithmetic with a secret, since its time does
 * not show it.
 */
final class Curves {
  static final byte UNCOMPRESSED = 4;
  private static final byte HYBRID = 6;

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

  /** The parameters of https://www.secg.org/sec1-v2.pdf, section C.2. */
  static Der spell(KeyKind kind) {
    ECParameterSpec spec = specOf(kind);
    EllipticCurve curve = spec.getCurve();
    return Der.sequence(
        Der.ofNumber(1),
        Der.sequence(
            Der.identifier("1.2.840.10045.1.1"),
            Der.ofNumber(((ECFieldFp) curve.getField()).getP())),
        Der.sequence(
            Der.ofOctets(ByteArrays.unsigned(curve.getA(), kind.size)),
            Der.ofOctets(ByteArrays.unsigned(curve.getB(), kind.size))),
        Der.ofOctets(
            join(kind, spec.getGenerator().getAffineX(), spec.getGenerator().getAffineY())),
        Der.ofNumber(spec.getOrder()),
        Der.ofNumber(spec.getCofactor()));
  }

  /** The seed and the cofactor are optional, and change nothing. */
  static boolean isSpelledBy(KeyKind kind, Der parameters) {
    List<Der> own = spell(kind).items(5);
    List<Der> given = parameters.items(5);
    return IntStream.of(1, 3, 4).allMatch(at -> own.get(at).is(given.get(at)))
        && IntStream.of(0, 1)
            .allMatch(
                at ->
                    new BigInteger(1, own.get(2).items(2).get(at).octets())
                        .equals(new BigInteger(1, given.get(2).items(2).get(at).octets())));
  }

  static ECParameterSpec specOf(KeyKind kind) {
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
    boolean isWhole =
        point.length == 1 + 2 * kind.size
            && (point[0] == UNCOMPRESSED || point[0] == HYBRID + (point[point.length - 1] & 1));
    requirePoint(isWhole || (point.length == 1 + kind.size && (point[0] | 1) == 3));
    EllipticCurve curve = specOf(kind).getCurve();
    BigInteger p = ((ECFieldFp) curve.getField()).getP();
    BigInteger x = new BigInteger(1, point, 1, kind.size);
    BigInteger square = x.pow(3).add(curve.getA().multiply(x)).add(curve.getB()).mod(p);
    BigInteger y =
        isWhole ? new BigInteger(1, point, 1 + kind.size, kind.size) : squareRoot(square, p);
    if (!isWhole && y.testBit(0) != (point[0] == 3)) {
      y = p.subtract(y);
    }
    requirePoint(x.max(y).compareTo(p) < 0 && y.pow(2).mod(p).equals(square));
    return join(kind, x, y);
  }

  /** Tonelli and Shanks's method. What it gives for a number that has no root is not one. */
  private static BigInteger squareRoot(BigInteger square, BigInteger p) {
    int twos = p.subtract(BigInteger.ONE).getLowestSetBit();
    BigInteger odd = p.shiftRight(twos);
    BigInteger root = square.modPow(odd.add(BigInteger.ONE).shiftRight(1), p);
    BigInteger error = square.modPow(odd, p);
    BigInteger noSquare = BigInteger.TWO;
    while (twos > 1 && noSquare.modPow(p.shiftRight(1), p).equals(BigInteger.ONE)) {
      noSquare = noSquare.add(BigInteger.ONE);
    }
    BigInteger fix = noSquare.modPow(odd, p);
    for (int left = twos - 2; left >= 0; left--) {
      BigInteger next = fix.pow(2).mod(p);
      if (!error.modPow(BigInteger.ONE.shiftLeft(left), p).equals(BigInteger.ONE)) {
        root = root.multiply(fix).mod(p);
        error = error.multiply(next).mod(p);
      }
      fix = next;
    }
    return root;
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
    return KeyGeneration.onCurve(kind, new Replay(secret)).point();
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
    } else if (!kind.isOfJdk()) {
      ECPoint point = new PrimeCurve(spec).publicOf(secret);
      return join(kind, point.getAffineX(), point.getAffineY());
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
