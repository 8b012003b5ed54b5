package org.ellipsisjs.runtime.operation;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.value.Null;
import org.jspecify.annotations.Nullable;

/** Changing an object's prototype on a program's request, with V8's errors. */
public final class Prototypes {
  private Prototypes() {}

  /** The value as a prototype: the object, or Java's null for JavaScript's. */
  public static @Nullable JsObject require(Object value) {
    if (value instanceof JsObject object) {
      return object;
    }
    if (value != Null.INSTANCE) {
      throw Errors.typeError("Object prototype may only be an Object or null: %s", value);
    }
    return null;
  }

  @TruffleBoundary
  public static void setOrThrow(JsObject object, @Nullable JsObject prototype) {
    if (object.setPrototypeOf(prototype)) {
      return;
    }
    if (object instanceof JsProxy) {
      throw Errors.typeError("'setPrototypeOf' on proxy: trap returned falsish");
    }
    if (object instanceof JsObject.ImmutablePrototype) {
      throw Errors.typeError(
          "Immutable prototype object 'Object.prototype' cannot have their prototype set");
    }
    throw object.isExtensible()
        ? Errors.typeError("Cyclic __proto__ value")
        : Errors.typeError("%s is not extensible", object);
  }
}
