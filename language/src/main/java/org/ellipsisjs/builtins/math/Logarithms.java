package org.ellipsisjs.builtins.math;

/** The logarithmic functions that the JDK lacks, arranged to avoid cancellation and overflow. */
final class Logarithms {
  static final double LN_2 = 0.6931471805599453;
  static final double LOG2_E = 1.4426950408889634;

  /** How far the true log2(e) is above {@link #LOG2_E}. */
  private static final double LOG2_E_REST = 2.0355273740931033e-17;

  /** Beside the square of a larger number, 1 is lost in rounding. */
  private static final double HUGE = 0x1p28;

  private Logarithms() {}

  static double acosh(double x) {
    if (x >= HUGE) {
      return StrictMath.log(x) + LN_2;
    }
    if (x > 2) {
      return StrictMath.log(2 * x - 1 / (x + Math.sqrt(x * x - 1)));
    }
    double excess = x - 1;
    return x < 1 ? Double.NaN : StrictMath.log1p(excess + Math.sqrt(2 * excess + excess * excess));
  }

  static double asinh(double x) {
    double size = Math.abs(x);
    double square = x * x;
    double result;
    if (size > HUGE) {
      result = StrictMath.log(size) + LN_2;
    } else if (size > 2) {
      result = StrictMath.log(2 * size + 1 / (Math.sqrt(square + 1) + size));
    } else if (size < 1 / HUGE) {
      result = size;
    } else {
      result = StrictMath.log1p(size + square / (1 + Math.sqrt(1 + square)));
    }
    return Math.copySign(result, x);
  }

  static double atanh(double x) {
    double size = Math.abs(x);
    if (size < 1 / HUGE) {
      return x;
    }
    double twice = 2 * size;
    double ratio = size < 0.5 ? twice + twice * size / (1 - size) : twice / (1 - size);
    return size > 1 ? Double.NaN : Math.copySign(StrictMath.log1p(ratio) / 2, x);
  }

  /** Exact for powers of two. */
  static double log2(double x) {
    if (x <= 0 || !Double.isFinite(x)) {
      return StrictMath.log(x);
    }
    int exponent = x < Double.MIN_NORMAL ? Math.getExponent(x * 0x1p54) - 54 : Math.getExponent(x);
    if (Math.scalb(x, -exponent) > Math.sqrt(2)) {
      exponent++;
    }
    double mantissa = Math.scalb(x, -exponent);
    double natural = StrictMath.log(mantissa);
    // One step of Newton's method recovers part of what rounding the logarithm lost.
    double naturalRest = (mantissa - 1 - StrictMath.expm1(natural)) / mantissa;
    double product = natural * LOG2_E;
    double productRest =
        Math.fma(natural, LOG2_E, -product) + natural * LOG2_E_REST + naturalRest * LOG2_E;
    double sum = exponent + product;
    return sum + ((exponent - sum) + product + productRest);
  }
}
