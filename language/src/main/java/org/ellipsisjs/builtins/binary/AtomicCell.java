package org.ellipsisjs.builtins.binary;

import com.oracle.truffle.api.memory.ByteArraySupport;
import org.ellipsisjs.runtime.binary.ElementType;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.operation.Conversions;

/** One element of an integer typed array, for sequentially consistent access to its raw bits. */
record AtomicCell(JsTypedArray array, int index) {
  private static final String INVALID_INDEX = "Invalid atomic access index";

  /** https://tc39.es/ecma262/#sec-validateintegertypedarray */
  static JsTypedArray requireArray(Object value, boolean waitable) {
    if (value instanceof JsTypedArray array) {
      ElementType type = JsTypedArray.validate(array, "Atomics operation").type();
      if (waitable
          ? type == ElementType.INT32 || type == ElementType.BIG_INT64
          : !type.isFloat() && type != ElementType.UINT8_CLAMPED) {
        return array;
      }
    }
    throw Errors.typeError(
        "%s is not an %s typed array.",
        value instanceof JsTypedArray array ? "[object " + array.type().arrayName() + "]" : value,
        waitable ? "int32 or BigInt64" : "integer");
  }

  /** https://tc39.es/ecma262/#sec-validateatomicaccess */
  static AtomicCell at(JsTypedArray array, Object position) {
    int length = array.length();
    long index = Conversions.toIndex(position, INVALID_INDEX);
    if (index >= length) {
      throw Errors.rangeError(INVALID_INDEX);
    }
    return new AtomicCell(array, (int) index);
  }

  /** https://tc39.es/ecma262/#sec-validateatomicaccessonintegertypedarray */
  static AtomicCell of(Object value, Object position) {
    return at(requireArray(value, false), position);
  }

  /** https://tc39.es/ecma262/#sec-revalidateatomicaccess */
  void revalidate() {
    if (!JsTypedArray.validate(array, "Atomics operation").isValidIndex(index)) {
      throw Errors.rangeError(INVALID_INDEX);
    }
  }

  ElementType type() {
    return array.type();
  }

  int offset() {
    return array.offsetOf(index);
  }

  /** The bits, extended by their sign. */
  long load() {
    ByteArraySupport memory = ByteArraySupport.littleEndian();
    byte[] bytes = array.buffer().bytes();
    return switch (type().size()) {
      case Byte.BYTES -> memory.getByteVolatile(bytes, offset());
      case Short.BYTES -> memory.getShortVolatile(bytes, offset());
      case Integer.BYTES -> memory.getIntVolatile(bytes, offset());
      default -> memory.getLongVolatile(bytes, offset());
    };
  }

  /** Returns the bits that it found, extended by their sign. */
  long compareAndExchange(long expected, long bits) {
    ByteArraySupport memory = ByteArraySupport.littleEndian();
    byte[] bytes = array.buffer().bytes();
    return switch (type().size()) {
      case Byte.BYTES ->
          memory.compareAndExchangeByte(bytes, offset(), (byte) expected, (byte) bits);
      case Short.BYTES ->
          memory.compareAndExchangeShort(bytes, offset(), (short) expected, (short) bits);
      case Integer.BYTES ->
          memory.compareAndExchangeInt(bytes, offset(), (int) expected, (int) bits);
      default -> memory.compareAndExchangeLong(bytes, offset(), expected, bits);
    };
  }
}
