package org.ellipsisjs.builtins.math;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-math.abs */
@Builtin(owner = Intrinsic.MATH, name = "abs", length = 1)
abstract class MathAbs extends Node {
  static final int LEAST_INT = Integer.MIN_VALUE;

  abstract Object execute(Object receiver, Object value);

  // The least int has no opposite among the ints.
  @Specialization(guards = "value != LEAST_INT")
  static int ofInt(Object receiver, int value) {
    return Math.abs(value);
  }

  @Specialization
  static double ofDouble(Object receiver, double value) {
    return Math.abs(value);
  }

  @Fallback
  static double ofAny(Object receiver, Object value) {
    return Math.abs(Conversions.toNumber(value));
  }
}
