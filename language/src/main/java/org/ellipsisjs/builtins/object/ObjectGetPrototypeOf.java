package org.ellipsisjs.builtins.object;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Null;

/** https://tc39.es/ecma262/#sec-object.getprototypeof */
@Builtin(owner = Intrinsic.OBJECT, name = "getPrototypeOf", length = 1)
abstract class ObjectGetPrototypeOf extends Node {
  abstract Object execute(Object receiver, Object target);

  @Specialization
  static Object ofObject(Object receiver, JsObject target) {
    return Null.ifAbsent(Operations.getPrototypeOf(target));
  }

  @Fallback
  static Object ofPrimitive(Object receiver, Object target) {
    return ofObject(receiver, Conversions.toObject(target));
  }
}
