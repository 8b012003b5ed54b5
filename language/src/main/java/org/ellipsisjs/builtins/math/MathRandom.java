package org.ellipsisjs.builtins.math;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import java.util.concurrent.ThreadLocalRandom;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-math.random */
@Builtin(owner = Intrinsic.MATH, name = "random")
abstract class MathRandom extends Node {
  abstract double execute(Object receiver);

  @Specialization
  @TruffleBoundary
  static double next(Object receiver) {
    return ThreadLocalRandom.current().nextDouble();
  }
}
