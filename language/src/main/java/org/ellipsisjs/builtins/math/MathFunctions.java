package org.ellipsisjs.builtins.math;

import org.ellipsisjs.runtime.binary.Float16;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** The less used functions of Math. {@code StrictMath} gives the same bits on every machine. */
final class MathFunctions {

  private MathFunctions() {}

  /** https://tc39.es/ecma262/#sec-math.acos */
  @Builtin(owner = Intrinsic.MATH, name = "acos", length = 1)
  static double acos(Object receiver, Object x) {
    return StrictMath.acos(Conversions.toNumber(x));
  }

  /** https://tc39.es/ecma262/#sec-math.acosh */
  @Builtin(owner = Intrinsic.MATH, name = "acosh", length = 1)
  static double acosh(Object receiver, Object x) {
    return Logarithms.acosh(Conversions.toNumber(x));
  }

  /** https://tc39.es/ecma262/#sec-math.asin */
  @Builtin(owner = Intrinsic.MATH, name = "asin", length = 1)
  static double asin(Object receiver, Object x) {
    return StrictMath.asin(Conversions.toNumber(x));
  }

  /** https://tc39.es/ecma262/#sec-math.asinh */
  @Builtin(owner = Intrinsic.MATH, name = "asinh", length = 1)
  static double asinh(Object receiver, Object x) {
    return Logarithms.asinh(Conversions.toNumber(x));
  }

  /** https://tc39.es/ecma262/#sec-math.atan */
  @Builtin(owner = Intrinsic.MATH, name = "atan", length = 1)
  static double atan(Object receiver, Object x) {
    return StrictMath.atan(Conversions.toNumber(x));
  }

  /** https://tc39.es/ecma262/#sec-math.atanh */
  @Builtin(owner = Intrinsic.MATH, name = "atanh", length = 1)
  static double atanh(Object receiver, Object x) {
    return Logarithms.atanh(Conversions.toNumber(x));
  }

  /** https://tc39.es/ecma262/#sec-math.cbrt */
  @Builtin(owner = Intrinsic.MATH, name = "cbrt", length = 1)
  static double cbrt(Object receiver, Object x) {
    return StrictMath.cbrt(Conversions.toNumber(x));
  }

  /** https://tc39.es/ecma262/#sec-math.cosh */
  @Builtin(owner = Intrinsic.MATH, name = "cosh", length = 1)
  static double cosh(Object receiver, Object x) {
    double value = Conversions.toNumber(x);
    // StrictMath builds on its own exp(1), which is one unit off.
    return Math.abs(value) == 1 ? (Math.E + 1 / Math.E) / 2 : StrictMath.cosh(value);
  }

  /** https://tc39.es/ecma262/#sec-math.expm1 */
  @Builtin(owner = Intrinsic.MATH, name = "expm1", length = 1)
  static double expm1(Object receiver, Object x) {
    return StrictMath.expm1(Conversions.toNumber(x));
  }

  /** https://tc39.es/ecma262/#sec-math.log1p */
  @Builtin(owner = Intrinsic.MATH, name = "log1p", length = 1)
  static double log1p(Object receiver, Object x) {
    return StrictMath.log1p(Conversions.toNumber(x));
  }

  /** https://tc39.es/ecma262/#sec-math.log10 */
  @Builtin(owner = Intrinsic.MATH, name = "log10", length = 1)
  static double log10(Object receiver, Object x) {
    return StrictMath.log10(Conversions.toNumber(x));
  }

  /** https://tc39.es/ecma262/#sec-math.log2 */
  @Builtin(owner = Intrinsic.MATH, name = "log2", length = 1)
  static double log2(Object receiver, Object x) {
    return Logarithms.log2(Conversions.toNumber(x));
  }

  /** https://tc39.es/ecma262/#sec-math.sinh */
  @Builtin(owner = Intrinsic.MATH, name = "sinh", length = 1)
  static double sinh(Object receiver, Object x) {
    return StrictMath.sinh(Conversions.toNumber(x));
  }

  /** https://tc39.es/ecma262/#sec-math.tan */
  @Builtin(owner = Intrinsic.MATH, name = "tan", length = 1)
  static double tan(Object receiver, Object x) {
    return StrictMath.tan(Conversions.toNumber(x));
  }

  /** https://tc39.es/ecma262/#sec-math.tanh */
  @Builtin(owner = Intrinsic.MATH, name = "tanh", length = 1)
  static double tanh(Object receiver, Object x) {
    return StrictMath.tanh(Conversions.toNumber(x));
  }

  /** https://tc39.es/ecma262/#sec-math.atan2 */
  @Builtin(owner = Intrinsic.MATH, name = "atan2", length = 2)
  static double atan2(Object receiver, Object y, Object x) {
    return StrictMath.atan2(Conversions.toNumber(y), Conversions.toNumber(x));
  }

  /** https://tc39.es/ecma262/#sec-math.f16round */
  @Builtin(owner = Intrinsic.MATH, name = "f16round", length = 1)
  static double f16round(Object receiver, Object x) {
    return Float16.toDouble(Float16.fromDouble(Conversions.toNumber(x)));
  }

  /** https://tc39.es/ecma262/#sec-math.hypot */
  @Builtin(owner = Intrinsic.MATH, name = "hypot", length = 2)
  static double hypot(Arguments arguments) {
    double[] sides = new double[arguments.count()];
    boolean infinite = false;
    double longest = 0;
    for (int i = 0; i < sides.length; i++) {
      sides[i] = Math.abs(Conversions.toNumber(arguments.get(i)));
      infinite |= Double.isInfinite(sides[i]);
      longest = Math.max(longest, sides[i]);
    }
    if (infinite || longest == 0) {
      return infinite ? Double.POSITIVE_INFINITY : 0;
    }
    // Scaling avoids overflow, and Kahan's summation keeps the rounding errors from adding up.
    double sum = 0;
    double excess = 0;
    for (double side : sides) {
      double scaled = side / longest;
      double term = scaled * scaled - excess;
      double next = sum + term;
      excess = (next - sum) - term;
      sum = next;
    }
    return Math.sqrt(sum) * longest;
  }
}
