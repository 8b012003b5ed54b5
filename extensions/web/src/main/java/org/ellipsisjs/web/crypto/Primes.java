package org.ellipsisjs.web.crypto;

import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ellipsisjs.runtime.limit.Safepoint;

/** Finds and tests primes. */
final class Primes {
  private static final int CERTAINTY = 128;
  private static final int WINDOW = 1 << 15;
  private static final int[] SMALL = oddPrimesBelow(1 << 17);

  private Primes() {}

  private static int[] oddPrimesBelow(int limit) {
    BitSet composite = new BitSet(limit);
    for (int factor = 3; factor * factor < limit; factor += 2) {
      for (int multiple = factor * factor; multiple < limit; multiple += factor) {
        composite.set(multiple);
      }
    }
    return IntStream.range(3, limit).filter(n -> n % 2 == 1 && !composite.get(n)).toArray();
  }

  /** The JDK's test cannot be stopped, so its size is bounded. */
  static BigInteger bounded(BigInteger number) {
    requireSize(number.bitLength());
    return number;
  }

  private static void requireSize(int bits) {
    if (bits > 1 << 14) {
      throw CryptoErrors.openSsl("BN_", "01800072", "bignum", "bignum too long");
    }
  }

  static boolean isPrime(BigInteger number) {
    Safepoint.poll(null);
    return bounded(number).isProbablePrime(CERTAINTY);
  }

  /** As OpenSSL's, it has its two highest bits set. */
  static BigInteger random(int bits, boolean safe, SecureRandom random) {
    return search(
        bits, 2, BigInteger.valueOf(safe ? 4 : 2), BigInteger.valueOf(safe ? 3 : 1), safe, random);
  }

  /** One that leaves a remainder. It is safe if its half, rounded down, is prime too. */
  static BigInteger congruent(
      int bits, BigInteger step, BigInteger remainder, boolean safe, SecureRandom random) {
    return search(bits, 1, step, remainder, safe, random);
  }

  private static BigInteger search(
      int bits,
      int highOnes,
      BigInteger step,
      BigInteger remainder,
      boolean safe,
      SecureRandom random) {
    requireSize(bits);
    if (bits < 2 || (safe && highOnes == 2 && bits < 6 && bits != 3)) {
      throw CryptoErrors.openSsl("BN_", "01800076", "bignum", "bits too small");
    }
    while (true) {
      BigInteger drawn = new BigInteger(bits, random).setBit(bits - 1).setBit(bits - highOnes);
      BigInteger start = drawn.subtract(drawn.mod(step)).add(remainder);
      BitSet divisible = bits > Long.SIZE ? sieve(start, step, safe) : new BitSet();
      for (int at = divisible.nextClearBit(0); at < WINDOW; at = divisible.nextClearBit(at + 1)) {
        BigInteger candidate = start.add(step.multiply(BigInteger.valueOf(at)));
        if (candidate.bitLength() != bits) {
          break;
        }
        BigInteger half = candidate.shiftRight(1);
        if (mayBePrime(candidate)
            && (!safe || (mayBePrime(half) && isPrime(half)))
            && isPrime(candidate)) {
          return candidate;
        }
      }
    }
  }

  /** Fermat's test, which costs one power. */
  private static boolean mayBePrime(BigInteger number) {
    Safepoint.poll(null);
    return number.bitLength() <= 2
        || (number.testBit(0) && BigInteger.TWO.modPow(number, number).equals(BigInteger.TWO));
  }

  /** The steps from the start that lead to a number, or to a half, with a small factor. */
  private static BitSet sieve(BigInteger start, BigInteger step, boolean safe) {
    BitSet divisible = new BitSet(WINDOW);
    for (int small : SMALL) {
      BigInteger prime = BigInteger.valueOf(small);
      BigInteger stride = step.mod(prime);
      long inverse = stride.signum() == 0 ? 0 : stride.modInverse(prime).longValue();
      long first = start.mod(prime).longValue();
      for (int residue = 0; inverse != 0 && residue <= (safe ? 1 : 0); residue++) {
        for (int at = (int) ((residue + small - first) * inverse % small);
            at < WINDOW;
            at += small) {
          divisible.set(at);
        }
      }
    }
    return divisible;
  }

  /** At least 1, and less than the limit. */
  static BigInteger below(BigInteger limit, SecureRandom random) {
    return new BigInteger(limit.bitLength() + Long.SIZE, random)
        .mod(limit.subtract(BigInteger.ONE))
        .add(BigInteger.ONE);
  }
}
