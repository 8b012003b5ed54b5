package org.ellipsisjs.builtins.math;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.builtins.number.NumberArgument;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-math.clz32 */
@Builtin(owner = Intrinsic.MATH, name = "clz32", length = 1)
abstract class MathClz32 extends Node {
  abstract int execute(Object receiver, Object value);

  @Specialization
  final int count(Object receiver, Object value, @Cached NumberArgument argument) {
    return Integer.numberOfLeadingZeros(argument.toInt32(this, value));
  }
}
