package org.ellipsisjs.runtime.proxy;

import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.operation.Descriptors;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Holds what a trap says of one property against what the target has. */
final class PropertyInvariants {
  private PropertyInvariants() {}

  /** Gives the descriptor that the trap reported, or null for none. */
  static @Nullable PropertyDescriptor checkDescribed(JsObject target, Object key, Object result) {
    Trap trap = Trap.GET_OWN_PROPERTY_DESCRIPTOR;
    if (result == Undefined.INSTANCE) {
      checkAbsent(trap, "undefined", target, key);
      return null;
    }
    if (!(result instanceof JsObject)) {
      throw trap.violation("trap returned neither object nor undefined for property '%s'", key);
    }
    PropertyDescriptor actual = target.getOwnProperty(key);
    boolean extensible = target.isExtensible();
    PropertyDescriptor reported = Descriptors.toPropertyDescriptor(result).completed();
    if (!reported.isCompatible(extensible, actual)) {
      throw trap.violation(
          "trap returned descriptor for property '%s' that is incompatible with the existing"
              + " property in the proxy target",
          key);
    }
    if (reported.isConfigurable()) {
      return reported;
    }
    if (actual == null || actual.isConfigurable()) {
      throw trap.violation(
          "trap reported non-configurability for property '%s' which is either non-existent or"
              + " configurable in the proxy target",
          key);
    }
    if (actual.isWritable() && !reported.isWritable()) {
      throw trap.violation(
          "trap reported non-configurable and writable for property '%s' which is"
              + " non-configurable, non-writable in the proxy target",
          key);
    }
    return reported;
  }

  /** For a trap whose answer means that the property is not there. */
  static void checkAbsent(Trap trap, String answer, JsObject target, Object key) {
    PropertyDescriptor actual = target.getOwnProperty(key);
    if (actual == null) {
      return;
    }
    if (!actual.isConfigurable()) {
      throw trap.violation(
          trap == Trap.HAS
              ? "trap returned %s for property '%s' which exists in the proxy target as"
                  + " non-configurable"
              : "trap returned %s for property '%s' which is non-configurable in the proxy target",
          answer,
          key);
    }
    if (!target.isExtensible()) {
      throw trap.violation(
          "trap returned %s for property '%s' but the proxy target is not extensible", answer, key);
    }
  }

  static void checkDefined(JsObject target, Object key, PropertyDescriptor wanted) {
    Trap trap = Trap.DEFINE_PROPERTY;
    PropertyDescriptor actual = target.getOwnProperty(key);
    if (!wanted.isCompatible(target.isExtensible(), actual)) {
      throw trap.violation(
          "trap returned truish for adding property '%s'  %s proxy target",
          key,
          actual == null
              ? "to the non-extensible"
              : "that is incompatible with the existing property in the");
    }
    if (actual == null || actual.isConfigurable()) {
      if (wanted.has(Attributes.CONFIGURABLE) && !wanted.isConfigurable()) {
        throw trap.violation(
            "trap returned truish for defining non-configurable property '%s' which is either"
                + " non-existent or configurable in the proxy target",
            key);
      }
    } else if (actual.isWritable() && wanted.has(Attributes.WRITABLE) && !wanted.isWritable()) {
      throw trap.violation(
          "trap returned truish for defining non-configurable property '%s' which cannot be"
              + " non-writable, unless there exists a corresponding non-configurable, non-writable"
              + " own property of the target object.",
          key);
    }
  }

  static void checkRead(JsObject target, Object key, Object value) {
    PropertyDescriptor actual = target.getOwnProperty(key);
    if (actual == null || actual.isConfigurable()) {
      return;
    }
    if (isFrozenAtOtherValue(actual, value)) {
      throw Trap.GET.violation(
          "property '%s' is a read-only and non-configurable data property on the proxy target but"
              + " the proxy did not return its actual value (expected '%s' but got '%s')",
          key, actual.valueOrUndefined(), value);
    }
    if (actual.getter() == Undefined.INSTANCE && value != Undefined.INSTANCE) {
      throw Trap.GET.violation(
          "property '%s' is a non-configurable accessor property on the proxy target and does not"
              + " have a getter function, but the trap did not return 'undefined' (got '%s')",
          key, value);
    }
  }

  static void checkWritten(JsObject target, Object key, Object value) {
    PropertyDescriptor actual = target.getOwnProperty(key);
    if (actual == null || actual.isConfigurable()) {
      return;
    }
    if (isFrozenAtOtherValue(actual, value) || actual.setter() == Undefined.INSTANCE) {
      throw Trap.SET.violation(
          "trap returned truish for property '%s' which exists in the proxy target as a"
              + " non-configurable and non-writable %s",
          key,
          actual.isData()
              ? "data property with a different value"
              : "accessor property without a setter");
    }
  }

  private static boolean isFrozenAtOtherValue(PropertyDescriptor actual, Object value) {
    return actual.isData()
        && !actual.isWritable()
        && !Comparisons.sameValue(value, actual.valueOrUndefined());
  }
}
