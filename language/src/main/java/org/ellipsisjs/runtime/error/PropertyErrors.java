package org.ellipsisjs.runtime.error;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;

/** The errors of failed property operations, in V8's words. */
public final class PropertyErrors {
  private PropertyErrors() {}

  @TruffleBoundary
  public static JsException cannotRead(Object nullish, Object key) {
    return Errors.typeError("Cannot read properties of %s (reading '%s')", nullish, key);
  }

  @TruffleBoundary
  public static JsException cannotSet(Object receiver, Object key) {
    if (Null.isNullish(receiver)) {
      return Errors.typeError("Cannot set properties of %s (setting '%s')", receiver, key);
    }
    for (JsObject holder = Conversions.toObject(receiver);
        holder != null;
        holder = holder.prototype()) {
      if (holder instanceof JsProxy) {
        return Errors.typeError("'set' on proxy: trap returned falsish for property '%s'", key);
      }
      if (holder.kind() == ObjectKind.EXOTIC) {
        return readOnly(receiver, key);
      }
      PropertyDescriptor found = holder.getOwnProperty(key);
      if (found != null && found.isAccessor()) {
        return Errors.typeError(
            "Cannot set property %s of %s which has only a getter", key, receiver);
      }
      if (found != null && !found.isWritable()) {
        return readOnly(receiver, key);
      }
    }
    if (!(receiver instanceof JsObject object)) {
      return Errors.typeError(
          "Cannot create property '%s' on %s '%s'", key, Comparisons.typeOf(receiver), receiver);
    }
    return object.isExtensible()
        ? readOnly(receiver, Keys.LENGTH)
        : Errors.typeError("Cannot add property %s, object is not extensible", key);
  }

  private static JsException readOnly(Object receiver, Object key) {
    return Errors.typeError(
        "Cannot assign to read only property '%s' of %s '%s'",
        key, Comparisons.typeOf(receiver), receiver);
  }

  @TruffleBoundary
  public static JsException cannotDefine(JsObject object, Object key) {
    if (object instanceof JsProxy) {
      return Errors.typeError(
          "'defineProperty' on proxy: trap returned falsish for property '%s'", key);
    }
    return object.kind() != ObjectKind.EXOTIC && object.getOwnProperty(key) == null
        ? Errors.typeError("Cannot define property %s, object is not extensible", key)
        : Errors.typeError("Cannot redefine property: %s", key);
  }

  @TruffleBoundary
  public static JsException cannotDelete(JsObject object, Object key) {
    return object instanceof JsProxy
        ? Errors.typeError(
            "'deleteProperty' on proxy: trap returned falsish for property '%s'", key)
        : Errors.typeError("Cannot delete property '%s' of %s", key, object);
  }
}
