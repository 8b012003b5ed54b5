package org.ellipsisjs.runtime.number;

/**
 * The decimal {@code significand * 10^exponent} with the fewest digits that reads back as a given
 * double, and of those the closest to it.
 *
 * <p>This is Raffaello Giulietti's Schubfach method. Scale the interval of reals that round to the
 * double by a power of ten, so that it is between 1 and 10 wide. It then holds at most one multiple
 * of ten, which wins; failing that, it holds one of the two integers around the double.
 */
record ShortestDecimal(long significand, int exponent) {
  private static final int FRACTION_BITS = 52;
  private static final long HIDDEN_BIT = 1L << FRACTION_BITS;
  private static final int EXPONENT_BIAS = 1023 + FRACTION_BITS;
  private static final double LOG10_OF_2 = 0.30102999566398120;
  private static final double LOG10_OF_THREE_QUARTERS = -0.12493873660829995;

  /** For a value that is finite and above zero. */
  static ShortestDecimal of(double value) {
    long bits = Double.doubleToRawLongBits(value);
    int biased = (int) (bits >>> FRACTION_BITS);
    long fraction = bits & (HIDDEN_BIT - 1);
    long quarters = 4 * (biased == 0 ? fraction : fraction | HIDDEN_BIT);
    int binaryExponent = Math.max(biased, 1) - EXPONENT_BIAS;

    // Just below a power of two, doubles are twice as dense as above it.
    boolean lopsided = fraction == 0 && biased > 1;
    int exponent =
        (int) Math.floor(binaryExponent * LOG10_OF_2 + (lopsided ? LOG10_OF_THREE_QUARTERS : 0));
    PowerOfTen scale = PowerOfTen.of(-exponent);

    // All three count quarters. Ties read back as the even double, so an odd one excludes its ends.
    long odd = bits & 1;
    long lower = scale.times(quarters - (lopsided ? 1 : 2), binaryExponent) + odd;
    long exact = scale.times(quarters, binaryExponent);
    long upper = scale.times(quarters + 2, binaryExponent) - odd;

    long floor = exact >> 2;
    long tens = floor - floor % 10;
    if (floor >= 10 && 4 * tens >= lower) {
      return trimmed(tens, exponent);
    }
    if (floor >= 10 && 4 * (tens + 10) <= upper) {
      return trimmed(tens + 10, exponent);
    }
    boolean ceilingIsCloser = (exact & 3) + (floor & 1) > 2;
    boolean up = 4 * floor < lower || (ceilingIsCloser && 4 * (floor + 1) <= upper);
    return trimmed(up ? floor + 1 : floor, exponent);
  }

  private static ShortestDecimal trimmed(long significand, int exponent) {
    long digits = significand;
    int power = exponent;
    while (digits % 10_000 == 0) {
      digits /= 10_000;
      power += 4;
    }
    while (digits % 10 == 0) {
      digits /= 10;
      power++;
    }
    return new ShortestDecimal(digits, power);
  }
}
