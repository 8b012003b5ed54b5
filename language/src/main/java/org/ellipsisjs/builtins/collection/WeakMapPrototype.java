package org.ellipsisjs.builtins.collection;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.collection.JsWeakMap;
import org.ellipsisjs.runtime.collection.JsWeakRef;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-properties-of-the-weakmap-prototype-object */
final class WeakMapPrototype {
  private WeakMapPrototype() {}

  /** https://tc39.es/ecma262/#sec-weakmap.prototype.delete */
  @Builtin(owner = Intrinsic.WEAK_MAP_PROTOTYPE, name = "delete", length = 1)
  static boolean delete(Object receiver, Object key) {
    return weakMap(receiver, "delete").remove(key);
  }

  /** https://tc39.es/ecma262/#sec-weakmap.prototype.get */
  @Builtin(owner = Intrinsic.WEAK_MAP_PROTOTYPE, name = "get", length = 1)
  static Object get(Object receiver, Object key) {
    return Undefined.ifAbsent(weakMap(receiver, "get").lookUp(key));
  }

  /** https://tc39.es/ecma262/#sec-weakmap.prototype.set */
  @Builtin(owner = Intrinsic.WEAK_MAP_PROTOTYPE, name = "set", length = 2)
  static Object set(Object receiver, Object key, Object value) {
    weakMap(receiver, "set").put(requireKey(key), value);
    return receiver;
  }

  /** https://tc39.es/ecma262/#sec-weakmap.prototype.has */
  @Builtin(owner = Intrinsic.WEAK_MAP_PROTOTYPE, name = "has", length = 1)
  static boolean has(Object receiver, Object key) {
    return weakMap(receiver, "has").lookUp(key) != null;
  }

  /** https://tc39.es/ecma262/#sec-weakmap.prototype.getorinsert */
  @Builtin(owner = Intrinsic.WEAK_MAP_PROTOTYPE, name = "getOrInsert", length = 2)
  static Object getOrInsert(Object receiver, Object key, Object value) {
    JsWeakMap map = weakMap(receiver, "getOrInsert");
    Object present = map.lookUp(requireKey(key));
    if (present != null) {
      return present;
    }
    map.put(key, value);
    return value;
  }

  /** https://tc39.es/ecma262/#sec-weakmap.prototype.getorinsertcomputed */
  @Builtin(owner = Intrinsic.WEAK_MAP_PROTOTYPE, name = "getOrInsertComputed", length = 2)
  static Object getOrInsertComputed(Object receiver, Object key, Object callback) {
    JsWeakMap map = weakMap(receiver, "getOrInsertComputed");
    Object value = map.lookUp(requireKey(key));
    Calls.requireCallable(callback);
    if (value == null) {
      value = Calls.call(callback, Undefined.INSTANCE, key);
      map.put(key, value);
    }
    return value;
  }

  /** https://tc39.es/ecma262/#sec-weakmap.prototype-%symbol.tostringtag% */
  @Builtin(owner = Intrinsic.WEAK_MAP_PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "WeakMap";
  }

  private static JsWeakMap weakMap(Object receiver, String method) {
    if (!(receiver instanceof JsWeakMap map)) {
      throw Receivers.incompatible("WeakMap", method, receiver);
    }
    return map;
  }

  private static Object requireKey(Object key) {
    if (!JsWeakRef.canBeHeldWeakly(key)) {
      throw Errors.typeError("Invalid value used as weak map key");
    }
    return key;
  }
}
