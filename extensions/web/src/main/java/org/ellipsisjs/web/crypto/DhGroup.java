package org.ellipsisjs.web.crypto;

import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.spi.HostErrors;

/** A group for Diffie-Hellman on integers. The JDK's own takes only some sizes. */
record DhGroup(BigInteger prime, BigInteger generator) {
  private static final int FEWEST_BITS = 512;
  private static final int NOT_PRIME = 1;
  private static final int NOT_SAFE = 2;
  private static final int BAD_GENERATOR = 8;

  /** The bits of each prime of RFC 2409 and RFC 3526, and what is added to its digits of pi. */
  private static final Map<String, List<Integer>> NAMED =
      Map.of(
          "modp1", List.of(768, 149686),
          "modp2", List.of(1024, 129093),
          "modp5", List.of(1536, 741804),
          "modp14", List.of(2048, 124476),
          "modp15", List.of(3072, 1690314),
          "modp16", List.of(4096, 240904),
          "modp17", List.of(6144, 929484),
          "modp18", List.of(8192, 4743158));

  DhGroup {
    Der.require(Primes.bounded(prime).signum() > 0);
  }

  static BigInteger primeNamed(String name) {
    List<Integer> facts = NAMED.get(name.toLowerCase(Locale.ROOT));
    if (facts == null) {
      throw HostErrors.error("ERR_CRYPTO_UNKNOWN_DH_GROUP", "Unknown DH group");
    }
    int bits = facts.get(0);
    // Machin's formula, with 130 more bits than are kept.
    BigInteger pi =
        arcCotangent(5, bits).shiftLeft(4).subtract(arcCotangent(239, bits).shiftLeft(2));
    BigInteger middle = pi.shiftRight(130).add(BigInteger.valueOf(facts.get(1)));
    return BigInteger.ONE
        .shiftLeft(bits)
        .subtract(BigInteger.ONE.shiftLeft(bits - 64))
        .add(middle.shiftLeft(64))
        .subtract(BigInteger.ONE);
  }

  private static BigInteger arcCotangent(long number, int bits) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger power = BigInteger.ONE.shiftLeft(bits).divide(BigInteger.valueOf(number));
    for (int odd = 1; power.signum() != 0; odd += 2) {
      sum = sum.add(power.divide(BigInteger.valueOf(odd)));
      power = power.divide(BigInteger.valueOf(-number * number));
    }
    return sum;
  }

  /** A safe prime of which 2 or 5 is a square, if that is the generator. */
  static BigInteger newPrime(int bits, int generator, SecureRandom random) {
    if (bits < FEWEST_BITS) {
      throw CryptoErrors.openSsl("DH_", "0280007E", "Diffie-Hellman", "modulus too small");
    }
    BigInteger step = BigInteger.valueOf(generator == 2 ? 24 : generator == 5 ? 60 : 12);
    return Primes.congruent(bits, step, step.subtract(BigInteger.ONE), true, random);
  }

  static DhGroup read(Der parameters) {
    List<Der> items = parameters.items(2);
    return new DhGroup(items.get(0).number(), items.get(1).number());
  }

  Der write() {
    return Der.sequence(Der.ofNumber(prime), Der.ofNumber(generator));
  }

  /** OpenSSL's flags for what is wrong with it. */
  int faults() {
    int faults = isProper(generator) ? 0 : BAD_GENERATOR;
    boolean isNamed =
        NAMED.entrySet().stream()
            .anyMatch(
                each ->
                    each.getValue().get(0) == prime.bitLength()
                        && primeNamed(each.getKey()).equals(prime));
    if (isNamed) {
      return faults;
    }
    return faults
        | (!Primes.isPrime(prime) ? NOT_PRIME : Primes.isPrime(prime.shiftRight(1)) ? 0 : NOT_SAFE);
  }

  private boolean isProper(BigInteger element) {
    return element.bitLength() > 1 && element.compareTo(prime.subtract(BigInteger.ONE)) < 0;
  }

  BigInteger newSecret(SecureRandom random) {
    if (prime.bitLength() < FEWEST_BITS) {
      throw HostErrors.error("ERR_CRYPTO_OPERATION_FAILED", "Key generation failed");
    }
    return Primes.below(prime.shiftRight(1), random);
  }

  BigInteger publicOf(BigInteger secret) {
    return generator.modPow(Primes.bounded(secret), prime);
  }

  /** As long as the prime. */
  byte[] agree(BigInteger secret, BigInteger other) {
    if (!isProper(other)) {
      throw HostErrors.with(
          Errors.rangeError("Supplied key is too %s", other.bitLength() > 1 ? "large" : "small"),
          "code",
          "ERR_CRYPTO_INVALID_KEYLEN");
    }
    return ByteArrays.unsigned(
        other.modPow(Primes.bounded(secret), prime), (prime.bitLength() + 7) / Byte.SIZE);
  }
}
