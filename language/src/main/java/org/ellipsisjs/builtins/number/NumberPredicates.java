package org.ellipsisjs.builtins.number;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.JavaNumber;

/** The functions that classify a number. */
final class NumberPredicates {
  private NumberPredicates() {}

  @GenerateCached(false)
  abstract static class Classification extends Node {
    abstract boolean execute(Object receiver, Object value);

    abstract boolean test(double value);

    /** The global functions convert their argument; those of Number answer false. */
    boolean converts() {
      return false;
    }

    @Specialization
    final boolean ofInt(Object receiver, int value) {
      return test(value);
    }

    @Specialization
    final boolean ofDouble(Object receiver, double value) {
      return test(value);
    }

    @Fallback
    final boolean ofAny(Object receiver, Object value) {
      return (converts() || value instanceof JavaNumber) && test(Conversions.toNumber(value));
    }
  }

  /** https://tc39.es/ecma262/#sec-number.isfinite */
  @Builtin(owner = Intrinsic.NUMBER, name = "isFinite", length = 1)
  abstract static class IsFinite extends Classification {
    @Override
    final boolean test(double value) {
      return Double.isFinite(value);
    }
  }

  /** https://tc39.es/ecma262/#sec-number.isinteger */
  @Builtin(owner = Intrinsic.NUMBER, name = "isInteger", length = 1)
  abstract static class IsInteger extends Classification {
    @Override
    final boolean test(double value) {
      return Double.isFinite(value) && Math.rint(value) == value;
    }
  }

  /** https://tc39.es/ecma262/#sec-number.isnan */
  @Builtin(owner = Intrinsic.NUMBER, name = "isNaN", length = 1)
  abstract static class IsNaN extends Classification {
    @Override
    final boolean test(double value) {
      return Double.isNaN(value);
    }
  }

  /** https://tc39.es/ecma262/#sec-number.issafeinteger */
  @Builtin(owner = Intrinsic.NUMBER, name = "isSafeInteger", length = 1)
  abstract static class IsSafeInteger extends Classification {
    @Override
    final boolean test(double value) {
      return Math.abs(value) < 0x1p53 && Math.rint(value) == value;
    }
  }

  /** https://tc39.es/ecma262/#sec-isfinite-number */
  @Builtin(owner = Intrinsic.GLOBAL, name = "isFinite", length = 1)
  abstract static class GlobalIsFinite extends IsFinite {
    @Override
    final boolean converts() {
      return true;
    }
  }

  /** https://tc39.es/ecma262/#sec-isnan-number */
  @Builtin(owner = Intrinsic.GLOBAL, name = "isNaN", length = 1)
  abstract static class GlobalIsNaN extends IsNaN {
    @Override
    final boolean converts() {
      return true;
    }
  }
}
