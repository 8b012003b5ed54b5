package org.ellipsisjs.runtime.foreign;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.ellipsisjs.runtime.binary.BufferView;
import org.ellipsisjs.runtime.binary.JsArrayBuffer;
import org.ellipsisjs.runtime.object.JsObject;

/** Buffers and their views, as Java's {@code byte[]} and {@code ByteBuffer}. */
public final class Bytes {
  /** A copy that a Java method gets. What the method writes to it goes back to the script. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Loan(JsObject source, byte[] lent, byte[] before) {
    static Loan of(JsObject source) {
      byte[] copy = copyOf(source);
      return new Loan(source, copy, copy.clone());
    }

    void settle() {
      ByteBuffer view = viewOf(source);
      if (!Arrays.equals(lent, before)) {
        view.put(lent, 0, Math.min(lent.length, view.capacity()));
      }
    }
  }

  private Bytes() {}

  public static boolean has(Object value) {
    return value instanceof BufferView || value instanceof JsArrayBuffer;
  }

  public static boolean isHolder(Class<?> type) {
    return type == byte[].class || type == ByteBuffer.class;
  }

  /** The script's own memory. */
  public static ByteBuffer viewOf(JsObject source) {
    if (source instanceof BufferView view) {
      int length = view.byteLength();
      return ByteBuffer.wrap(view.buffer().bytes(), length == 0 ? 0 : view.byteOffset(), length)
          .slice();
    }
    JsArrayBuffer buffer = (JsArrayBuffer) source;
    return ByteBuffer.wrap(buffer.bytes(), 0, buffer.byteLength()).slice();
  }

  public static byte[] copyOf(JsObject source) {
    ByteBuffer view = viewOf(source);
    byte[] copy = JsArrayBuffer.allocate(view.capacity());
    view.get(copy);
    return copy;
  }

  /** The type is one that {@link #isHolder}. */
  public static Object as(Class<?> type, byte[] bytes) {
    return type == byte[].class ? bytes : ByteBuffer.wrap(bytes);
  }
}
