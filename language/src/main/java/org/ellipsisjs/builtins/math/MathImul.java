package org.ellipsisjs.builtins.math;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.builtins.number.NumberArgument;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-math.imul */
@Builtin(owner = Intrinsic.MATH, name = "imul", length = 2)
abstract class MathImul extends Node {
  abstract int execute(Object receiver, Object x, Object y);

  @Specialization
  final int multiply(
      Object receiver,
      Object x,
      Object y,
      @Cached NumberArgument left,
      @Cached NumberArgument right) {
    return left.toInt32(this, x) * right.toInt32(this, y);
  }
}
