package org.ellipsisjs.runtime.number;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The leading 128 bits of a power of ten, rounded up, and the floor of its binary logarithm. */
record PowerOfTen(long high, long low, int log2) {
  /** The largest exponent whose power a double holds exactly. */
  static final int LARGEST_EXACT = 22;

  private static final int MAX_POWER = 324;

  private static final double[] EXACT = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** Filled on demand. A race only computes an immutable entry twice. */
  private static final @Nullable PowerOfTen[] POWERS = new PowerOfTen[2 * MAX_POWER + 1];

  static double exact(int exponent) {
    return EXACT[exponent];
  }

  static PowerOfTen of(int exponent) {
    PowerOfTen power = POWERS[exponent + MAX_POWER];
    if (power == null) {
      power = compute(exponent);
      POWERS[exponent + MAX_POWER] = power;
    }
    return power;
  }

  private static PowerOfTen compute(int exponent) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(exponent));
    int log2 = exponent < 0 ? -power.bitLength() : power.bitLength() - 1;
    // Shifting a negative number right rounds its magnitude up.
    BigInteger leading =
        exponent < 0
            ? BigInteger.ONE.shiftLeft(127 - log2).divide(power).add(BigInteger.ONE)
            : power.negate().shiftLeft(127 - log2).negate();
    return new PowerOfTen(leading.shiftRight(Long.SIZE).longValue(), leading.longValue(), log2);
  }

  /** This times {@code factor * 2^binaryExponent}, cut to an integer that is odd if inexact. */
  long times(long factor, int binaryExponent) {
    long aligned = factor << (binaryExponent + log2 + 1);
    long carried = upperHalf(low, aligned);
    long fraction = high * aligned + carried;
    long whole = upperHalf(high, aligned) + (Long.compareUnsigned(fraction, carried) < 0 ? 1 : 0);
    // The last bit of the fraction may come from rounding the power up.
    return fraction >>> 1 == 0 ? whole : whole | 1;
  }

  static long upperHalf(long unsigned, long positive) {
    return Math.multiplyHigh(unsigned, positive) + (unsigned < 0 ? positive : 0);
  }
}
