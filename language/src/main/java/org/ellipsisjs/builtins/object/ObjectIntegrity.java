package org.ellipsisjs.builtins.object;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.Integrity;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** The functions of {@code Object} that lock an object, or ask how far it is locked. */
final class ObjectIntegrity {
  private ObjectIntegrity() {}

  /** https://tc39.es/ecma262/#sec-object.preventextensions */
  @Builtin(owner = Intrinsic.OBJECT, name = "preventExtensions", length = 1)
  static Object preventExtensions(Object receiver, Object target) {
    if (target instanceof JsObject object && !object.preventExtensions()) {
      throw refused(object, "prevent extensions");
    }
    return target;
  }

  /** https://tc39.es/ecma262/#sec-object.seal */
  @Builtin(owner = Intrinsic.OBJECT, name = "seal", length = 1)
  static Object seal(Object receiver, Object target) {
    if (target instanceof JsObject object && !Integrity.setLevel(object, false)) {
      throw refused(object, "seal");
    }
    return target;
  }

  /** https://tc39.es/ecma262/#sec-object.freeze */
  @Builtin(owner = Intrinsic.OBJECT, name = "freeze", length = 1)
  static Object freeze(Object receiver, Object target) {
    if (target instanceof JsObject object && !Integrity.setLevel(object, true)) {
      throw refused(object, "freeze");
    }
    return target;
  }

  /** https://tc39.es/ecma262/#sec-object.isextensible */
  @Builtin(owner = Intrinsic.OBJECT, name = "isExtensible", length = 1)
  static boolean isExtensible(Object receiver, Object target) {
    return target instanceof JsObject object && object.isExtensible();
  }

  /** https://tc39.es/ecma262/#sec-object.issealed */
  @Builtin(owner = Intrinsic.OBJECT, name = "isSealed", length = 1)
  static boolean isSealed(Object receiver, Object target) {
    return !(target instanceof JsObject object) || Integrity.testLevel(object, false);
  }

  /** https://tc39.es/ecma262/#sec-object.isfrozen */
  @Builtin(owner = Intrinsic.OBJECT, name = "isFrozen", length = 1)
  static boolean isFrozen(Object receiver, Object target) {
    return !(target instanceof JsObject object) || Integrity.testLevel(object, true);
  }

  private static JsException refused(JsObject object, String action) {
    return object instanceof JsProxy
        ? Errors.typeError("'preventExtensions' on proxy: trap returned falsish")
        : Errors.typeError("Cannot %s", action);
  }
}
