package org.ellipsisjs.builtins.collection;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.collection.JsFinalizationRegistry;
import org.ellipsisjs.runtime.collection.JsWeakRef;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-finalization-registry-objects */
final class FinalizationRegistryObjects {
  private FinalizationRegistryObjects() {}

  /** https://tc39.es/ecma262/#sec-finalization-registry-cleanup-callback */
  @Builtin(owner = Intrinsic.FINALIZATION_REGISTRY, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object callback) {
    Constructors.requireNew(newTarget, "FinalizationRegistry");
    if (!Calls.isCallable(callback)) {
      throw Errors.typeError("FinalizationRegistry: cleanup must be callable");
    }
    return new JsFinalizationRegistry(
        Constructors.getPrototypeFromConstructor(
            newTarget, Intrinsic.FINALIZATION_REGISTRY_PROTOTYPE),
        (JsObject) callback);
  }

  /** https://tc39.es/ecma262/#sec-finalization-registry.prototype.register */
  @Builtin(owner = Intrinsic.FINALIZATION_REGISTRY_PROTOTYPE, name = "register", length = 2)
  static void register(Object receiver, Object target, Object heldValue, Object token) {
    JsFinalizationRegistry registry = registry(receiver, "register");
    if (!JsWeakRef.canBeHeldWeakly(target)) {
      throw Errors.typeError("FinalizationRegistry.prototype.register: invalid target");
    }
    if (target == heldValue) {
      throw Errors.typeError(
          "FinalizationRegistry.prototype.register: target and holdings must not be same");
    }
    registry.register(target, heldValue, token == Undefined.INSTANCE ? token : requireToken(token));
  }

  /** https://tc39.es/ecma262/#sec-finalization-registry.prototype.unregister */
  @Builtin(owner = Intrinsic.FINALIZATION_REGISTRY_PROTOTYPE, name = "unregister", length = 1)
  static boolean unregister(Object receiver, Object token) {
    return registry(receiver, "unregister").unregister(requireToken(token));
  }

  /** https://tc39.es/ecma262/#sec-finalization-registry.prototype-%symbol.tostringtag% */
  @Builtin(
      owner = Intrinsic.FINALIZATION_REGISTRY_PROTOTYPE,
      name = "@@toStringTag",
      kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "FinalizationRegistry";
  }

  private static JsFinalizationRegistry registry(Object receiver, String method) {
    if (!(receiver instanceof JsFinalizationRegistry registry)) {
      throw Receivers.incompatible("FinalizationRegistry", method, receiver);
    }
    return registry;
  }

  private static Object requireToken(Object token) {
    if (!JsWeakRef.canBeHeldWeakly(token)) {
      throw Errors.typeError("Invalid unregisterToken ('%s')", token);
    }
    return token;
  }
}
