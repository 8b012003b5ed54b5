package org.ellipsisjs.runtime.operation;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.foreign.Anchors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.value.PrivateName;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-privateget and its siblings. A method is a read-only element. */
public final class PrivateElements {
  private PrivateElements() {}

  @TruffleBoundary
  public static @Nullable Object getIfPresent(JsObject object, PrivateName name) {
    PropertyDescriptor element = holderOf(object).getPrivate(name);
    if (element == null || !element.isAccessor()) {
      return element == null ? null : element.value();
    }
    if (element.getter() == Undefined.INSTANCE) {
      throw Errors.typeError("'%s' was defined without a getter", name);
    }
    return Calls.call(element.getterOrUndefined(), object);
  }

  @TruffleBoundary
  public static JsException missing(PrivateName name) {
    return Errors.typeError(
        "Cannot read private member %s from an object whose class did not declare it", name);
  }

  @TruffleBoundary
  public static void set(Object base, PrivateName name, Object value) {
    PropertyDescriptor element =
        base instanceof JsObject object ? holderOf(object).getPrivate(name) : null;
    if (element == null) {
      throw Errors.typeError(
          "Cannot write private member %s to an object whose class did not declare it", name);
    }
    if (element.isWritable()) {
      holderOf((JsObject) base).define(name, value, Attributes.ALL);
    } else if (!element.isAccessor()) {
      throw Errors.typeError("Private method '%s' is not writable", name);
    } else if (element.setter() == Undefined.INSTANCE) {
      throw Errors.typeError("'%s' was defined without a setter", name);
    } else {
      Calls.call(element.setterOrUndefined(), base, value);
    }
  }

  @TruffleBoundary
  public static void add(JsObject object, PrivateName name, Object stored, int attributes) {
    if (holderOf(object).getPrivate(name) != null) {
      throw Errors.typeError("Cannot initialize %s twice on the same object", name);
    }
    holderOf(object).define(name, stored, attributes);
  }

  @TruffleBoundary
  public static boolean has(Object value, PrivateName name) {
    if (!(value instanceof JsObject object)) {
      throw Errors.typeError("Cannot use 'in' operator to search for '%s' in %s", name, value);
    }
    return holderOf(object).getPrivate(name) != null;
  }

  private static JsObject holderOf(JsObject object) {
    return (JsObject) Anchors.of(object);
  }
}
