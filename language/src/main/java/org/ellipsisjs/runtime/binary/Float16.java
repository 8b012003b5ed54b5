package org.ellipsisjs.runtime.binary;

/** IEEE 754 binary16, held in the low bits of an int. The JDK has it only from version 20. */
public final class Float16 {
  private static final int SIGN = 0x8000;
  private static final int INFINITY = 0x7c00;
  private static final int NAN = 0x7e00;
  private static final int FRACTION_BITS = 10;
  private static final int LEAST_EXPONENT = -14;

  /** Halfway between the greatest finite value and the next power of two. */
  private static final double OVERFLOW = 65520;

  private Float16() {}

  /** Rounds once, to nearest and ties to even; going through a float would round twice. */
  public static int fromDouble(double value) {
    if (Double.isNaN(value)) {
      return NAN;
    }
    int sign = Double.doubleToRawLongBits(value) < 0 ? SIGN : 0;
    double magnitude = Math.abs(value);
    if (magnitude >= OVERFLOW) {
      return sign | INFINITY;
    }
    int exponent = Math.max(Math.getExponent(magnitude), LEAST_EXPONENT);
    int significand = (int) Math.rint(magnitude * powerOfTwo(FRACTION_BITS - exponent));
    // The significand's leading bit, and any carry from rounding, add to the exponent field.
    return sign | (((exponent - LEAST_EXPONENT) << FRACTION_BITS) + significand);
  }

  public static double toDouble(int bits) {
    int unsigned = bits & (SIGN - 1);
    if (unsigned > INFINITY) {
      return Double.NaN;
    }
    int scale = Math.max((unsigned >> FRACTION_BITS) - 1, 0);
    int significand = unsigned - (scale << FRACTION_BITS);
    double magnitude =
        unsigned == INFINITY
            ? Double.POSITIVE_INFINITY
            : significand * powerOfTwo(scale + LEAST_EXPONENT - FRACTION_BITS);
    return (bits & SIGN) == 0 ? magnitude : -magnitude;
  }

  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
  }
}
