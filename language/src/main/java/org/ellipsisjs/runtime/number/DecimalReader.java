package org.ellipsisjs.runtime.number;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/** Finds the double nearest to a decimal number. The JDK does that only in the few hard cases. */
public final class DecimalReader {
  /** One more digit may not fit a long. */
  private static final long FULL_SIGNIFICAND = 100_000_000_000_000_000L;

  /** A longer text is rare, and its exponent could overflow here. */
  private static final int LONGEST_TEXT = 40;

  /** Within this, the result is neither subnormal nor infinite. */
  private static final int LARGEST_EXPONENT = 280;

  private static final int PRECISION = 53;

  private DecimalReader() {}

  /** The part of the text is a StrDecimalLiteral. */
  @TruffleBoundary
  public static double read(String text, int from, int to) {
    char sign = text.charAt(from);
    int start = sign == '-' || sign == '+' ? from + 1 : from;
    double magnitude = to - start > LONGEST_TEXT ? Double.NaN : readQuickly(text, start, to);
    if (Double.isNaN(magnitude)) {
      return Double.parseDouble(text.substring(from, to));
    }
    return sign == '-' ? -magnitude : magnitude;
  }

  /** NaN for a hard case. */
  private static double readQuickly(String text, int from, int to) {
    long significand = 0;
    int exponent = 0;
    int placeValue = 0;
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9' && significand < FULL_SIGNIFICAND) {
        significand = significand * 10 + (c - '0');
        exponent += placeValue;
      } else if (c == '.') {
        placeValue = -1;
      } else if ((c == 'e' || c == 'E') && to - at <= "e+999".length()) {
        return scale(significand, exponent + Integer.parseInt(text, at + 1, to, 10));
      } else {
        return Double.NaN;
      }
    }
    return scale(significand, exponent);
  }

  private static double scale(long significand, int exponent) {
    if (significand == 0 || exponent == 0) {
      return (double) significand;
    }
    if (significand < 1L << PRECISION && Math.abs(exponent) <= PowerOfTen.LARGEST_EXACT) {
      // Both operands are exact, so there is one rounding.
      double power = PowerOfTen.exact(Math.abs(exponent));
      return exponent < 0 ? significand / power : significand * power;
    }
    return Math.abs(exponent) > LARGEST_EXPONENT ? Double.NaN : approximate(significand, exponent);
  }

  /**
   * Multiplies by the leading 64 bits of the power. The upper half of that product is less than 2
   * from the true one, which settles the rounding unless it is that near to a tie.
   */
  private static double approximate(long significand, int exponent) {
    PowerOfTen power = PowerOfTen.of(exponent);
    int shift = Long.numberOfLeadingZeros(significand) - 1;
    long product = PowerOfTen.upperHalf(power.high(), significand << shift);
    int dropped = Long.SIZE - Long.numberOfLeadingZeros(product) - PRECISION;
    long overHalf = (product & ((1L << dropped) - 1)) - (1L << (dropped - 1));
    if (Math.abs(overHalf) <= 2) {
      return Double.NaN;
    }
    long rounded = (product >> dropped) + (overHalf > 0 ? 1 : 0);
    return Math.scalb((double) rounded, dropped + power.log2() + 1 - shift);
  }
}
