package org.ellipsisjs.builtins.binary;

import java.util.Arrays;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.binary.TypedArrayCreation;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;

/** The methods of {@code %TypedArray%.prototype} that work on bytes, unlike those of arrays. */
final class TypedArrayPrototype {
  private static final String COPY_WITHIN = "%TypedArray%.prototype.copyWithin";
  private static final String FILL = "%TypedArray%.prototype.fill";
  private static final String SET = "%TypedArray%.prototype.set";
  private static final String SLICE = "%TypedArray%.prototype.slice";

  private TypedArrayPrototype() {}

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.copywithin */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "copyWithin", length = 2)
  static Object copyWithin(Object receiver, Object target, Object start, Object end) {
    JsTypedArray array = JsTypedArray.validate(receiver, COPY_WITHIN);
    int length = array.length();
    int to = position(target, length, 0);
    int from = position(start, length, 0);
    int count = Math.min(position(end, length, length) - from, length - to);
    if (count > 0) {
      count =
          Math.min(count, JsTypedArray.validate(array, COPY_WITHIN).length() - Math.max(from, to));
    }
    if (count > 0) {
      byte[] bytes = array.buffer().bytes();
      System.arraycopy(
          bytes, array.offsetOf(from), bytes, array.offsetOf(to), count * array.type().size());
    }
    return array;
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.fill */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "fill", length = 1)
  static Object fill(Object receiver, Object value, Object start, Object end) {
    JsTypedArray array = JsTypedArray.validate(receiver, FILL);
    int length = array.length();
    long bits = array.type().encode(value);
    int from = position(start, length, 0);
    int to = Math.min(position(end, length, length), JsTypedArray.validate(array, FILL).length());
    if (from < to) {
      byte[] bytes = array.buffer().bytes();
      int first = array.offsetOf(from);
      int total = array.offsetOf(to) - first;
      if (bits == 0 || array.type().size() == 1) {
        Arrays.fill(bytes, first, first + total, (byte) bits);
      } else {
        for (int i = from; i < to; i++) {
          array.type().writeBits(bytes, array.offsetOf(i), true, bits);
        }
      }
    }
    return array;
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.set */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "set", length = 1)
  static void set(Object receiver, Object items, Object start) {
    JsTypedArray target = JsTypedArray.require(receiver);
    double offset = Conversions.toIntegerOrInfinity(start);
    checkFits(0, offset);
    double room = JsTypedArray.validate(target, SET).length() - offset;
    if (items instanceof JsTypedArray source) {
      checkFits(JsTypedArray.validate(source, SET).length(), room);
      TypedCopy.fromTypedArray(source, target, (int) offset);
    } else {
      JsObject source = Conversions.toObject(items);
      long length = Operations.lengthOfArrayLike(source);
      checkFits(length, room);
      TypedCopy.fromArrayLike(source, length, target, (int) offset);
    }
  }

  private static void checkFits(long count, double room) {
    if ((double) count > room) {
      throw Errors.rangeError("offset is out of bounds");
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.slice */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "slice", length = 2)
  static Object slice(Object receiver, Object start, Object end) {
    JsTypedArray source = JsTypedArray.validate(receiver, SLICE);
    int length = source.length();
    int from = position(start, length, 0);
    int count = Math.max(position(end, length, length) - from, 0);
    JsTypedArray result = TypedArrayCreation.fromSpecies(source, count);
    if (count > 0) {
      count = Math.min(count, JsTypedArray.validate(source, SLICE).length() - from);
    }
    if (result.type() != source.type()) {
      for (int i = 0; i < count; i++) {
        result.setElement(i, source.getElement((long) from + i));
      }
    } else if (count > 0) {
      copyForward(
          source.buffer().bytes(), source.offsetOf(from), result, count * source.type().size());
    }
    return result;
  }

  /** A species constructor may give a view on the same memory, where the direction shows. */
  private static void copyForward(byte[] in, int from, JsTypedArray target, int count) {
    byte[] out = target.buffer().bytes();
    if (in != out) {
      System.arraycopy(in, from, out, target.byteOffset(), count);
      return;
    }
    for (int i = 0; i < count; i++) {
      out[target.byteOffset() + i] = in[from + i];
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.subarray */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "subarray", length = 2)
  static Object subarray(Object receiver, Object start, Object end) {
    JsTypedArray array = JsTypedArray.require(receiver);
    int length = array.length();
    int from = position(start, length, 0);
    if (array.isLengthTracking() && end == Undefined.INSTANCE) {
      return TypedArrayCreation.viewFromSpecies(array, array.buffer(), array.offsetOf(from));
    }
    int count = Math.max(position(end, length, length) - from, 0);
    return TypedArrayCreation.viewFromSpecies(array, array.buffer(), array.offsetOf(from), count);
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.with */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "with", length = 2)
  static Object with(Object receiver, Object position, Object value) {
    JsTypedArray source = JsTypedArray.validate(receiver, "%TypedArray%.prototype.with");
    int length = source.length();
    long relative = (long) Conversions.toIntegerOrInfinity(position);
    long index = relative < 0 ? length + relative : relative;
    Object number =
        source.type().isBigInt()
            ? Conversions.toBigInt(value)
            : (Object) Conversions.toNumber(value);
    if (!source.isValidIndex(index)) {
      throw Errors.rangeError("Invalid typed array index");
    }
    JsTypedArray result = TypedArrayCreation.sameType(source, length);
    int kept = Math.min(length, source.length());
    copyForward(source.buffer().bytes(), source.byteOffset(), result, kept * source.type().size());
    // The conversions above may have shrunk the buffer.
    for (int i = kept; i < length; i++) {
      result.setElement(i, Undefined.INSTANCE);
    }
    result.setElement(index, number);
    return result;
  }

  private static int position(Object value, int length, int ifUndefined) {
    return (int) Conversions.toRelativeIndex(value, length, ifUndefined);
  }
}
