package org.ellipsisjs.builtins.reflect;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Descriptors;
import org.ellipsisjs.runtime.operation.Prototypes;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;

/** https://tc39.es/ecma262/#sec-reflect-object, but for the two functions that make calls. */
final class ReflectFunctions {
  private ReflectFunctions() {}

  /** https://tc39.es/ecma262/#sec-reflect.defineproperty */
  @Builtin(owner = Intrinsic.REFLECT, name = "defineProperty", length = 3)
  static boolean defineProperty(Arguments call) {
    return target(call).defineOwnProperty(key(call), Descriptors.toPropertyDescriptor(call.get(2)));
  }

  /** https://tc39.es/ecma262/#sec-reflect.deleteproperty */
  @Builtin(owner = Intrinsic.REFLECT, name = "deleteProperty", length = 2)
  static boolean deleteProperty(Arguments call) {
    return target(call).delete(key(call));
  }

  /** https://tc39.es/ecma262/#sec-reflect.get */
  @Builtin(owner = Intrinsic.REFLECT, name = "get", length = 2)
  static Object get(Arguments call) {
    return target(call).get(key(call), call.get(call.count() > 2 ? 2 : 0));
  }

  /** https://tc39.es/ecma262/#sec-reflect.getownpropertydescriptor */
  @Builtin(owner = Intrinsic.REFLECT, name = "getOwnPropertyDescriptor", length = 2)
  static Object getOwnPropertyDescriptor(Arguments call) {
    return Descriptors.fromPropertyDescriptor(target(call).getOwnProperty(key(call)));
  }

  /** https://tc39.es/ecma262/#sec-reflect.getprototypeof */
  @Builtin(owner = Intrinsic.REFLECT, name = "getPrototypeOf", length = 1)
  static Object getPrototypeOf(Arguments call) {
    return Null.ifAbsent(target(call).getPrototypeOf());
  }

  /** https://tc39.es/ecma262/#sec-reflect.has */
  @Builtin(owner = Intrinsic.REFLECT, name = "has", length = 2)
  static boolean has(Arguments call) {
    return target(call).hasProperty(key(call));
  }

  /** https://tc39.es/ecma262/#sec-reflect.isextensible */
  @Builtin(owner = Intrinsic.REFLECT, name = "isExtensible", length = 1)
  static boolean isExtensible(Arguments call) {
    return target(call).isExtensible();
  }

  /** https://tc39.es/ecma262/#sec-reflect.ownkeys */
  @Builtin(owner = Intrinsic.REFLECT, name = "ownKeys", length = 1)
  static Object ownKeys(Arguments call) {
    List<Object> keys = new ArrayList<>(target(call).ownPropertyKeys());
    keys.replaceAll(Keys::toValue);
    return JsArray.fromList(keys);
  }

  /** https://tc39.es/ecma262/#sec-reflect.preventextensions */
  @Builtin(owner = Intrinsic.REFLECT, name = "preventExtensions", length = 1)
  static boolean preventExtensions(Arguments call) {
    return target(call).preventExtensions();
  }

  /** https://tc39.es/ecma262/#sec-reflect.set */
  @Builtin(owner = Intrinsic.REFLECT, name = "set", length = 3)
  static boolean set(Arguments call) {
    return target(call).set(key(call), call.get(2), call.get(call.count() > 3 ? 3 : 0));
  }

  /** https://tc39.es/ecma262/#sec-reflect.setprototypeof */
  @Builtin(owner = Intrinsic.REFLECT, name = "setPrototypeOf", length = 2)
  static boolean setPrototypeOf(Arguments call) {
    return target(call).setPrototypeOf(Prototypes.require(call.get(1)));
  }

  /** https://tc39.es/ecma262/#sec-reflect-%symbol.tostringtag% */
  @Builtin(owner = Intrinsic.REFLECT, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "Reflect";
  }

  private static JsObject target(Arguments call) {
    if (!(call.get(0) instanceof JsObject object)) {
      throw Errors.typeError("Reflect.%s called on non-object", call.callee().initialName());
    }
    return object;
  }

  private static Object key(Arguments call) {
    return Conversions.toPropertyKey(call.get(1));
  }
}
