package org.ellipsisjs.spi;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.runtime.binary.ElementType;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Makes JavaScript values of a binding's Java results. */
public final class HostValues {
  /** A Java object that the library only holds and hands back. */
  static final class Opaque extends JsObject {
    final Object content;

    private Opaque(Object content) {
      super(null);
      this.content = content;
    }
  }

  private HostValues() {}

  /**
   * Null becomes undefined, a {@code byte[]} a Uint8Array over it, a list an array, and a map with
   * string keys an object. A JavaScript value stays as it is.
   */
  public static Object of(@Nullable Object value) {
    if (value == null) {
      return Undefined.INSTANCE;
    } else if (value instanceof String text) {
      Strings.checkLength(text.length());
      return Strings.of(text);
    } else if (value instanceof Long number) {
      return Numbers.of(number.longValue());
    } else if (value instanceof Double number) {
      return Numbers.of(number.doubleValue());
    } else if (value instanceof byte[] bytes) {
      return JsTypedArray.of(ElementType.UINT8, bytes);
    } else if (value instanceof List<?> items) {
      return JsArray.fromList(items.stream().map(HostValues::of).toList());
    } else if (value instanceof Map<?, ?> entries) {
      JsObject object = PlainObject.create();
      entries.forEach(
          (key, item) -> object.define(Keys.of((String) key), of(item), Attributes.ALL));
      return object;
    }
    return value;
  }

  public static JsObject opaque(Object content) {
    return new Opaque(content);
  }

  /** The Java object that {@link #opaque} wrapped. */
  public static <T> T contentOf(Object value, Class<T> type) {
    if (value instanceof Opaque box && type.isInstance(box.content)) {
      return type.cast(box.content);
    }
    throw Errors.typeError("Illegal invocation");
  }

  /** Calls a function of the library with converted arguments. */
  public static Object call(Object function, @Nullable Object... arguments) {
    return Calls.call(
        function, Undefined.INSTANCE, Arrays.stream(arguments).map(HostValues::of).toArray());
  }
}
