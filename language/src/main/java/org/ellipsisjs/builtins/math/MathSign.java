package org.ellipsisjs.builtins.math;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-math.sign */
@Builtin(owner = Intrinsic.MATH, name = "sign", length = 1)
abstract class MathSign extends Node {
  abstract Object execute(Object receiver, Object value);

  @Specialization
  static int ofInt(Object receiver, int value) {
    return Integer.signum(value);
  }

  @Specialization
  static double ofDouble(Object receiver, double value) {
    return Math.signum(value);
  }

  @Fallback
  static double ofAny(Object receiver, Object value) {
    return Math.signum(Conversions.toNumber(value));
  }
}
