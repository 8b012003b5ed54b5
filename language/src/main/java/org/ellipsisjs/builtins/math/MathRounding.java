package org.ellipsisjs.builtins.math;

import com.oracle.truffle.api.ExactMath;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.InlinedConditionProfile;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** The functions of Math whose result is a whole number, and so usually an int. */
final class MathRounding {
  private MathRounding() {}

  @GenerateCached(false)
  abstract static class Rounding extends Node {
    abstract Object execute(Object receiver, Object value);

    abstract double round(double value);

    @Specialization
    static int ofInt(Object receiver, int value) {
      return value;
    }

    @Specialization
    final Object ofDouble(Object receiver, double value, @Cached InlinedConditionProfile fitsInt) {
      double whole = round(value);
      return fitsInt.profile(this, Numbers.isInt(whole)) ? (Object) (int) whole : (Object) whole;
    }

    @Fallback
    final Object ofAny(Object receiver, Object value) {
      return Numbers.of(round(Conversions.toNumber(value)));
    }
  }

  /** https://tc39.es/ecma262/#sec-math.ceil */
  @Builtin(owner = Intrinsic.MATH, name = "ceil", length = 1)
  abstract static class Ceil extends Rounding {
    @Override
    final double round(double value) {
      return Math.ceil(value);
    }
  }

  /** https://tc39.es/ecma262/#sec-math.floor */
  @Builtin(owner = Intrinsic.MATH, name = "floor", length = 1)
  abstract static class Floor extends Rounding {
    @Override
    final double round(double value) {
      return Math.floor(value);
    }
  }

  /** https://tc39.es/ecma262/#sec-math.round */
  @Builtin(owner = Intrinsic.MATH, name = "round", length = 1)
  abstract static class Round extends Rounding {
    @Override
    final double round(double value) {
      return Numbers.round(value);
    }
  }

  /** https://tc39.es/ecma262/#sec-math.trunc */
  @Builtin(owner = Intrinsic.MATH, name = "trunc", length = 1)
  abstract static class Trunc extends Rounding {
    @Override
    final double round(double value) {
      return ExactMath.truncate(value);
    }
  }
}
