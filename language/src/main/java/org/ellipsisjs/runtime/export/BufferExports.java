package org.ellipsisjs.runtime.export;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidBufferOffsetException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.ellipsisjs.runtime.foreign.Bytes;
import org.ellipsisjs.runtime.object.JsObject;

/** The bytes of a buffer or a view can be read. */
@ExportLibrary(value = InteropLibrary.class, receiverType = JsObject.class)
class BufferExports extends ObjectExports {
  BufferExports() {}

  @ExportMessage
  static boolean hasBufferElements(JsObject bytes) {
    return Bytes.has(bytes);
  }

  @ExportMessage
  @TruffleBoundary
  static long getBufferSize(JsObject bytes) throws UnsupportedMessageException {
    return viewOf(bytes).capacity();
  }

  @ExportMessage
  @TruffleBoundary
  static void readBuffer(JsObject bytes, long offset, byte[] destination, int start, int length)
      throws InvalidBufferOffsetException, UnsupportedMessageException {
    window(bytes, offset, length, ByteOrder.BIG_ENDIAN).get(destination, start, length);
  }

  @ExportMessage
  @TruffleBoundary
  static byte readBufferByte(JsObject bytes, long offset)
      throws InvalidBufferOffsetException, UnsupportedMessageException {
    return window(bytes, offset, 1, ByteOrder.BIG_ENDIAN).get();
  }

  @ExportMessage
  @TruffleBoundary
  static short readBufferShort(JsObject bytes, ByteOrder order, long offset)
      throws InvalidBufferOffsetException, UnsupportedMessageException {
    return window(bytes, offset, Short.BYTES, order).getShort();
  }

  @ExportMessage
  @TruffleBoundary
  static int readBufferInt(JsObject bytes, ByteOrder order, long offset)
      throws InvalidBufferOffsetException, UnsupportedMessageException {
    return window(bytes, offset, Integer.BYTES, order).getInt();
  }

  @ExportMessage
  @TruffleBoundary
  static long readBufferLong(JsObject bytes, ByteOrder order, long offset)
      throws InvalidBufferOffsetException, UnsupportedMessageException {
    return window(bytes, offset, Long.BYTES, order).getLong();
  }

  @ExportMessage
  @TruffleBoundary
  static float readBufferFloat(JsObject bytes, ByteOrder order, long offset)
      throws InvalidBufferOffsetException, UnsupportedMessageException {
    return window(bytes, offset, Float.BYTES, order).getFloat();
  }

  @ExportMessage
  @TruffleBoundary
  static double readBufferDouble(JsObject bytes, ByteOrder order, long offset)
      throws InvalidBufferOffsetException, UnsupportedMessageException {
    return window(bytes, offset, Double.BYTES, order).getDouble();
  }

  private static ByteBuffer window(JsObject bytes, long offset, int length, ByteOrder order)
      throws InvalidBufferOffsetException, UnsupportedMessageException {
    ByteBuffer all = viewOf(bytes);
    if (offset < 0 || length < 0 || offset > all.capacity() - length) {
      throw InvalidBufferOffsetException.create(offset, length);
    }
    return all.position((int) offset).order(order);
  }

  /** Of the arrays, which inherit these messages, only a typed one has bytes. */
  private static ByteBuffer viewOf(JsObject bytes) throws UnsupportedMessageException {
    if (!Bytes.has(bytes)) {
      throw UnsupportedMessageException.create();
    }
    return Bytes.viewOf(bytes);
  }
}
