package org.ellipsisjs.wasm;

import java.util.Arrays;
import org.ellipsisjs.runtime.binary.BufferView;
import org.ellipsisjs.runtime.binary.JsArrayBuffer;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;

/** Reads arguments as https://webidl.spec.whatwg.org/ says. */
final class WebIdl {
  static final int ACCESSOR = Attributes.ENUMERABLE | Attributes.CONFIGURABLE;

  /** In place of a member that is absent. */
  static final long ABSENT = -1;

  private WebIdl() {}

  static <T> T cast(Object value, Class<T> type, String name) {
    if (!type.isInstance(value)) {
      throw Errors.typeError("%s is not a %s", Errors.quote(value), name);
    }
    return type.cast(value);
  }

  static Object member(Object dictionary, String name) {
    return cast(dictionary, JsObject.class, "descriptor").get(Keys.of(name));
  }

  /** An {@code [EnforceRange] unsigned long}. */
  static long count(Object value, String name) {
    double number = Conversions.toNumber(value);
    if (!(number > -1 && number < 0x1p32)) {
      throw Errors.typeError("%s must be convertible to a valid number", name);
    }
    return (long) number;
  }

  static long optionalCount(Object dictionary, String name) {
    Object value = member(dictionary, name);
    return value == Undefined.INSTANCE ? ABSENT : count(value, name);
  }

  static void requireNarrowAddresses(Object dictionary) {
    Object address = member(dictionary, "address");
    if (address != Undefined.INSTANCE && !Conversions.toJavaString(address).equals("i32")) {
      throw Errors.typeError("Only the address type i32 is available in Ellipsis");
    }
  }

  static byte[] copyOfBytes(Object source) {
    if (source instanceof BufferView view) {
      return view.isOutOfBounds() ? new byte[0] : view.copyBytes();
    }
    JsArrayBuffer buffer = cast(source, JsArrayBuffer.class, "buffer source");
    return Arrays.copyOf(buffer.bytes(), buffer.byteLength());
  }
}
