package org.ellipsisjs.builtins.collection;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.collection.JsWeakRef;
import org.ellipsisjs.runtime.collection.JsWeakSet;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-properties-of-the-weakset-prototype-object */
final class WeakSetPrototype {
  private WeakSetPrototype() {}

  /** https://tc39.es/ecma262/#sec-weakset.prototype.delete */
  @Builtin(owner = Intrinsic.WEAK_SET_PROTOTYPE, name = "delete", length = 1)
  static boolean delete(Object receiver, Object value) {
    return weakSet(receiver, "delete").remove(value);
  }

  /** https://tc39.es/ecma262/#sec-weakset.prototype.has */
  @Builtin(owner = Intrinsic.WEAK_SET_PROTOTYPE, name = "has", length = 1)
  static boolean has(Object receiver, Object value) {
    return weakSet(receiver, "has").has(value);
  }

  /** https://tc39.es/ecma262/#sec-weakset.prototype.add */
  @Builtin(owner = Intrinsic.WEAK_SET_PROTOTYPE, name = "add", length = 1)
  static Object add(Object receiver, Object value) {
    JsWeakSet set = weakSet(receiver, "add");
    if (!JsWeakRef.canBeHeldWeakly(value)) {
      throw Errors.typeError("Invalid value used in weak set");
    }
    set.add(value);
    return set;
  }

  /** https://tc39.es/ecma262/#sec-weakset.prototype-%symbol.tostringtag% */
  @Builtin(owner = Intrinsic.WEAK_SET_PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "WeakSet";
  }

  private static JsWeakSet weakSet(Object receiver, String method) {
    if (!(receiver instanceof JsWeakSet set)) {
      throw Receivers.incompatible("WeakSet", method, receiver);
    }
    return set;
  }
}
