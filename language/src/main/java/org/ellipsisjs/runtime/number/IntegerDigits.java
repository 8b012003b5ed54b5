package org.ellipsisjs.runtime.number;

import java.math.BigInteger;
import org.ellipsisjs.runtime.limit.Safepoint;

/** The value of a run of digits that is known to be valid and not empty. */
public final class IntegerDigits {
  /** So many digits fit a long in any radix. */
  private static final int DIGITS_IN_A_LONG = 12;

  /** The JDK's conversion takes quadratic time, so longer runs are halved. */
  private static final int MOST_READ_AT_ONCE = 1000;

  private IntegerDigits() {}

  /** The nearest double. */
  public static double toDouble(String text, int from, int to, int radix) {
    int first = skipZeros(text, from, to);
    if (to - first <= DIGITS_IN_A_LONG) {
      return (double) Long.parseLong(text, first, to, radix);
    }
    return to - first > Double.MAX_EXPONENT + 1
        ? Double.POSITIVE_INFINITY
        : read(text, first, to, radix).doubleValue();
  }

  static BigInteger toBigInteger(String text, int from, int to, int radix) {
    int first = skipZeros(text, from, to);
    BigInts.checkSize((long) ((to - first) * Math.log(radix) / Math.log(2)));
    return read(text, first, to, radix);
  }

  private static BigInteger read(String text, int from, int to, int radix) {
    if (to - from <= MOST_READ_AT_ONCE) {
      return new BigInteger(text.substring(from, to), radix);
    }
    Safepoint.poll(null);
    int middle = (from + to) >>> 1;
    BigInteger high = read(text, from, middle, radix);
    BigInteger scaled =
        Integer.bitCount(radix) == 1
            ? high.shiftLeft((to - middle) * Integer.numberOfTrailingZeros(radix))
            : LargeIntegers.multiply(
                high, LargeIntegers.power(BigInteger.valueOf(radix), to - middle));
    return scaled.add(read(text, middle, to, radix));
  }

  /** Keeps the last digit. */
  private static int skipZeros(String text, int from, int to) {
    int first = from;
    while (first < to - 1 && text.charAt(first) == '0') {
      first++;
    }
    return first;
  }
}
