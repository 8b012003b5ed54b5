package org.ellipsisjs.builtins.math;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.InlinedBranchProfile;
import org.ellipsisjs.builtins.number.NumberArgument;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-math.pow */
@Builtin(owner = Intrinsic.MATH, name = "pow", length = 2)
abstract class MathPow extends Node {
  abstract Object execute(Object receiver, Object base, Object exponent);

  @Specialization
  final Object raise(
      Object receiver,
      Object base,
      Object exponent,
      @Cached NumberArgument left,
      @Cached NumberArgument right,
      @Cached InlinedBranchProfile notAnInt) {
    double power = Numbers.exponentiate(left.toNumber(this, base), right.toNumber(this, exponent));
    if (!notAnInt.wasEntered(this) && Numbers.isInt(power)) {
      return (int) power;
    }
    notAnInt.enter(this);
    return power;
  }
}
