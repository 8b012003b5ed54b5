package org.ellipsisjs.builtins.collection;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.collection.JsWeakRef;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-weak-ref-objects */
final class WeakRefObjects {
  private WeakRefObjects() {}

  /** https://tc39.es/ecma262/#sec-weak-ref-target */
  @Builtin(owner = Intrinsic.WEAK_REF, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object target) {
    Constructors.requireNew(newTarget, "WeakRef");
    if (!JsWeakRef.canBeHeldWeakly(target)) {
      throw Errors.typeError("Invalid WeakRef constructor: invalid target: %s", target);
    }
    return new JsWeakRef(
        Constructors.getPrototypeFromConstructor(newTarget, Intrinsic.WEAK_REF_PROTOTYPE), target);
  }

  /** https://tc39.es/ecma262/#sec-weak-ref.prototype.deref */
  @Builtin(owner = Intrinsic.WEAK_REF_PROTOTYPE, name = "deref")
  static Object deref(Object receiver) {
    if (!(receiver instanceof JsWeakRef reference)) {
      throw Receivers.incompatible("WeakRef", "deref", receiver);
    }
    return reference.deref();
  }

  /** https://tc39.es/ecma262/#sec-weak-ref.prototype-%symbol.tostringtag% */
  @Builtin(owner = Intrinsic.WEAK_REF_PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "WeakRef";
  }
}
