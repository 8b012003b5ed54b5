package org.ellipsisjs.bytecode.emit;

import com.oracle.truffle.api.memory.ByteArraySupport;
import org.ellipsisjs.runtime.binary.ElementType;
import org.ellipsisjs.runtime.binary.JsTypedArray;

/** What compiled code calls for the elements of typed arrays: one small method for each width. */
public final class TypedElements {
  private static final ByteArraySupport MEMORY = ByteArraySupport.littleEndian();

  private TypedElements() {}

  public static boolean has(JsTypedArray array, int index) {
    return index >= 0 && (array.isSurelyValid(index) || index < array.length());
  }

  public static int int8(JsTypedArray array, int index) {
    return array.buffer().bytes()[array.byteOffset() + index];
  }

  public static int uint8(JsTypedArray array, int index) {
    return int8(array, index) & 0xff;
  }

  public static int int16(JsTypedArray array, int index) {
    return MEMORY.getShort(array.buffer().bytes(), array.byteOffset() + index * Short.BYTES);
  }

  public static int uint16(JsTypedArray array, int index) {
    return int16(array, index) & 0xffff;
  }

  public static int int32(JsTypedArray array, int index) {
    return MEMORY.getInt(array.buffer().bytes(), array.byteOffset() + index * Integer.BYTES);
  }

  public static double float32(JsTypedArray array, int index) {
    return MEMORY.getFloat(array.buffer().bytes(), array.byteOffset() + index * Float.BYTES);
  }

  public static double float64(JsTypedArray array, int index) {
    return MEMORY.getDouble(array.buffer().bytes(), array.byteOffset() + index * Double.BYTES);
  }

  public static int clamp(double value) {
    return (int) ElementType.UINT8_CLAMPED.encodeDouble(value);
  }

  public static void putInt8(JsTypedArray array, int index, int value) {
    array.buffer().bytes()[array.byteOffset() + index] = (byte) value;
  }

  public static void putInt16(JsTypedArray array, int index, int value) {
    MEMORY.putShort(
        array.buffer().bytes(), array.byteOffset() + index * Short.BYTES, (short) value);
  }

  public static void putInt32(JsTypedArray array, int index, int value) {
    MEMORY.putInt(array.buffer().bytes(), array.byteOffset() + index * Integer.BYTES, value);
  }

  public static void putFloat32(JsTypedArray array, int index, double value) {
    MEMORY.putFloat(
        array.buffer().bytes(), array.byteOffset() + index * Float.BYTES, (float) value);
  }

  public static void putFloat64(JsTypedArray array, int index, double value) {
    MEMORY.putDouble(array.buffer().bytes(), array.byteOffset() + index * Double.BYTES, value);
  }
}
