package org.ellipsisjs.web.crypto;

import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.List;
import org.ellipsisjs.runtime.error.JsException;

/**
 * The signature of FIPS 186, in a group of integers or on a curve. It serves where the JDK has no
 * such curve, or takes no ready hash. Secrets are blinded, since BigInteger's time depends on them.
 */
interface SigningGroup {
  BigInteger order();

  /** The number that stands for a power of the generator. */
  BigInteger power(BigInteger exponent);

  /** The same for the product of such a power and one of a public key. Zero if there is none. */
  BigInteger product(BigInteger exponent, AsymmetricKey key, BigInteger keyExponent);

  /** The same power, by an exponent whose length and bits say little of this one. */
  default BigInteger blinded(BigInteger exponent) {
    return exponent.add(
        order().multiply(new BigInteger(Long.SIZE, StoppableRandom.current()).setBit(Long.SIZE)));
  }

  default byte[] sign(AsymmetricKey key, byte[] hash, boolean isRaw, SecureRandom random) {
    BigInteger order = order();
    while (true) {
      BigInteger nonce = Primes.below(order, random);
      BigInteger blind = Primes.below(order, random);
      BigInteger r = power(nonce).mod(order);
      BigInteger sum =
          blind
              .multiply(key.number("d"))
              .mod(order)
              .multiply(r)
              .add(blind.multiply(truncated(hash)));
      BigInteger s = sum.multiply(inverse(blind.multiply(nonce))).mod(order);
      if (r.signum() > 0 && s.signum() > 0) {
        return isRaw
            ? ByteArrays.join(ByteArrays.unsigned(r, width()), ByteArrays.unsigned(s, width()))
            : encode(r, s);
      }
    }
  }

  default boolean verify(AsymmetricKey key, byte[] hash, boolean isRaw, byte[] signature) {
    BigInteger r;
    BigInteger s;
    if (isRaw) {
      if (signature.length != 2 * width()) {
        return false;
      }
      r = new BigInteger(1, signature, 0, width());
      s = new BigInteger(1, signature, width(), width());
    } else {
      try {
        List<Der> pair = Der.parse(signature).items(2);
        r = pair.get(0).number();
        s = pair.get(1).number();
      } catch (JsException malformed) {
        return false;
      }
    }
    BigInteger order = order();
    if (r.min(s).signum() == 0
        || r.max(s).compareTo(order) >= 0
        || !(isRaw || Arrays.equals(signature, encode(r, s)))) {
      return false;
    }
    BigInteger w = inverse(s);
    return product(truncated(hash).multiply(w).mod(order), key, r.multiply(w).mod(order))
        .mod(order)
        .equals(r);
  }

  private BigInteger inverse(BigInteger number) {
    Der.require(number.gcd(order()).equals(BigInteger.ONE));
    return number.modInverse(order());
  }

  private static byte[] encode(BigInteger r, BigInteger s) {
    return Der.sequence(Der.ofNumber(r), Der.ofNumber(s)).encode();
  }

  private int width() {
    return (order().bitLength() + 7) / Byte.SIZE;
  }

  private BigInteger truncated(byte[] hash) {
    return new BigInteger(1, hash)
        .shiftRight(Math.max(hash.length * Byte.SIZE - order().bitLength(), 0));
  }
}
