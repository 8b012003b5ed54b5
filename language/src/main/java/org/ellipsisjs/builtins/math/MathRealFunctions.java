package org.ellipsisjs.builtins.math;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** The much used functions of Math from one double to another. */
final class MathRealFunctions {
  private MathRealFunctions() {}

  @GenerateCached(false)
  abstract static class RealFunction extends Node {
    abstract double execute(Object receiver, Object value);

    abstract double apply(double value);

    @Specialization
    final double ofInt(Object receiver, int value) {
      return apply(value);
    }

    @Specialization
    final double ofDouble(Object receiver, double value) {
      return apply(value);
    }

    @Fallback
    final double ofAny(Object receiver, Object value) {
      return apply(Conversions.toNumber(value));
    }
  }

  /** https://tc39.es/ecma262/#sec-math.sqrt */
  @Builtin(owner = Intrinsic.MATH, name = "sqrt", length = 1)
  abstract static class Sqrt extends RealFunction {
    @Override
    final double apply(double value) {
      return Math.sqrt(value);
    }
  }

  /** https://tc39.es/ecma262/#sec-math.fround */
  @Builtin(owner = Intrinsic.MATH, name = "fround", length = 1)
  abstract static class Fround extends RealFunction {
    @Override
    final double apply(double value) {
      return (float) value;
    }
  }

  /** https://tc39.es/ecma262/#sec-math.sin */
  @Builtin(owner = Intrinsic.MATH, name = "sin", length = 1)
  abstract static class Sin extends RealFunction {
    @Override
    @TruffleBoundary
    final double apply(double value) {
      return StrictMath.sin(value);
    }
  }

  /** https://tc39.es/ecma262/#sec-math.cos */
  @Builtin(owner = Intrinsic.MATH, name = "cos", length = 1)
  abstract static class Cos extends RealFunction {
    @Override
    @TruffleBoundary
    final double apply(double value) {
      return StrictMath.cos(value);
    }
  }

  /** https://tc39.es/ecma262/#sec-math.exp */
  @Builtin(owner = Intrinsic.MATH, name = "exp", length = 1)
  abstract static class Exp extends RealFunction {
    @Override
    @TruffleBoundary
    final double apply(double value) {
      // StrictMath is one unit off for e itself, which programs compare with Math.E.
      return value == 1 ? Math.E : StrictMath.exp(value);
    }
  }

  /** https://tc39.es/ecma262/#sec-math.log */
  @Builtin(owner = Intrinsic.MATH, name = "log", length = 1)
  abstract static class Log extends RealFunction {
    @Override
    @TruffleBoundary
    final double apply(double value) {
      return StrictMath.log(value);
    }
  }
}
