package org.ellipsisjs.builtins.object;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-object.is */
@Builtin(owner = Intrinsic.OBJECT, name = "is", length = 2)
abstract class ObjectIs extends Node {
  abstract boolean execute(Object receiver, Object left, Object right);

  @Specialization
  static boolean ofInts(Object receiver, int left, int right) {
    return left == right;
  }

  // Double.compare, like SameValue, tells the zeros apart and takes all NaNs as one.
  @Specialization
  static boolean ofDoubles(Object receiver, double left, double right) {
    return Double.compare(left, right) == 0;
  }

  @Specialization
  static boolean ofObject(Object receiver, JsObject left, Object right) {
    return Comparisons.isSameObject(left, right);
  }

  @Fallback
  static boolean ofAny(Object receiver, Object left, Object right) {
    return Comparisons.sameValue(left, right);
  }
}
