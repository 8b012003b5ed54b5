package org.ellipsisjs.runtime.number;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/**
 * A Number is an {@code Integer} or a {@code Double}, either of which may be whole; or rarely a
 * {@code JavaNumber}.
 */
public final class Numbers {
  public static final long MAX_SAFE_INTEGER = (1L << 53) - 1;

  private Numbers() {}

  public static Object of(long value) {
    return value == (int) value ? (Object) (int) value : (Object) (double) value;
  }

  public static Object of(double value) {
    return isInt(value) ? (Object) (int) value : (Object) value;
  }

  public static boolean isInt(double value) {
    return (int) value == value && !isNegativeZero(value);
  }

  public static boolean isNegativeZero(double value) {
    return Double.doubleToRawLongBits(value) == Long.MIN_VALUE;
  }

  public static boolean isNumber(Object value) {
    return value instanceof Integer || value instanceof Double;
  }

  /** The value of something that {@link #isNumber}. */
  public static double doubleValue(Object number) {
    return number instanceof Integer whole ? (double) whole : (Double) number;
  }

  /** https://tc39.es/ecma262/#sec-toint32 */
  public static int toInt32(double value) {
    if (CompilerDirectives.injectBranchProbability(
        CompilerDirectives.FASTPATH_PROBABILITY, Math.abs(value) < 0x1p63)) {
      return (int) (long) value;
    }
    long bits = Double.doubleToRawLongBits(value);
    int shift = (int) ((bits >> 52) & 0x7ff) - 1075;
    int low = shift < 32 ? (int) bits << shift : 0;
    return bits < 0 ? -low : low;
  }

  /** https://tc39.es/ecma262/#sec-math.round */
  public static double round(double value) {
    // Adding a half first would round twice.
    double ceiling = Math.ceil(value);
    return ceiling - 0.5 > value ? ceiling - 1 : ceiling;
  }

  /** https://tc39.es/ecma262/#sec-tointegerorinfinity */
  public static double truncate(double value) {
    return Double.isNaN(value) ? 0 : (value < 0 ? Math.ceil(value) : Math.floor(value)) + 0.0;
  }

  /** Whole numbers are the usual operands, and the floating-point instruction is very slow. */
  public static double remainder(double left, double right) {
    boolean whole =
        left > 0
            && left <= MAX_SAFE_INTEGER
            && right > 0
            && (long) left == left
            && (long) right == right;
    return whole ? (double) ((long) left % (long) right) : left % right;
  }

  /** https://tc39.es/ecma262/#sec-numeric-types-number-exponentiate */
  public static double exponentiate(double base, double exponent) {
    return exponent == 2 ? base * base : power(base, exponent);
  }

  @TruffleBoundary
  private static double power(double base, double exponent) {
    return StrictMath.pow(base, exponent);
  }
}
