package org.ellipsisjs.runtime.operation;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Converts between a {@link PropertyDescriptor} and the object that a program sees for it. */
public final class Descriptors {
  private Descriptors() {}

  /** https://tc39.es/ecma262/#sec-frompropertydescriptor */
  @TruffleBoundary
  public static Object fromPropertyDescriptor(@Nullable PropertyDescriptor descriptor) {
    if (descriptor == null) {
      return Undefined.INSTANCE;
    }
    JsObject object = PlainObject.create();
    addField(object, Keys.VALUE, descriptor.value());
    addFlag(object, Keys.WRITABLE, descriptor, Attributes.WRITABLE);
    addField(object, Keys.GET, descriptor.getter());
    addField(object, Keys.SET, descriptor.setter());
    addFlag(object, Keys.ENUMERABLE, descriptor, Attributes.ENUMERABLE);
    addFlag(object, Keys.CONFIGURABLE, descriptor, Attributes.CONFIGURABLE);
    return object;
  }

  private static void addField(JsObject object, Object key, @Nullable Object value) {
    if (value != null) {
      object.define(key, value, Attributes.ALL);
    }
  }

  private static void addFlag(
      JsObject object, Object key, PropertyDescriptor descriptor, int attribute) {
    if (descriptor.has(attribute)) {
      addField(object, key, (descriptor.attributes() & attribute) != 0);
    }
  }

  /** https://tc39.es/ecma262/#sec-topropertydescriptor */
  @TruffleBoundary
  public static PropertyDescriptor toPropertyDescriptor(Object source) {
    if (!(source instanceof JsObject object)) {
      throw Errors.typeError("Property description must be an object: %s", source);
    }
    Object enumerable = field(object, Keys.ENUMERABLE);
    Object configurable = field(object, Keys.CONFIGURABLE);
    Object value = field(object, Keys.VALUE);
    Object writable = field(object, Keys.WRITABLE);
    Object getter = functionField(object, Keys.GET, "Getter");
    Object setter = functionField(object, Keys.SET, "Setter");
    if ((getter != null || setter != null) && (value != null || writable != null)) {
      throw Errors.typeError(
          "Invalid property descriptor. Cannot both specify accessors and a value or writable"
              + " attribute, %s",
          object);
    }
    return new PropertyDescriptor(
        value,
        getter,
        setter,
        bits(isTrue(writable), isTrue(enumerable), isTrue(configurable)),
        bits(writable != null, enumerable != null, configurable != null));
  }

  private static @Nullable Object field(JsObject object, Object key) {
    return object.hasProperty(key) ? object.get(key) : null;
  }

  private static @Nullable Object functionField(JsObject object, Object key, String role) {
    Object function = field(object, key);
    if (function != null && function != Undefined.INSTANCE && !Calls.isCallable(function)) {
      throw Errors.typeError("%s must be a function: %s", role, function);
    }
    return function;
  }

  private static boolean isTrue(@Nullable Object field) {
    return field != null && Conversions.toBoolean(field);
  }

  private static int bits(boolean writable, boolean enumerable, boolean configurable) {
    return (writable ? Attributes.WRITABLE : 0)
        | (enumerable ? Attributes.ENUMERABLE : 0)
        | (configurable ? Attributes.CONFIGURABLE : 0);
  }
}
