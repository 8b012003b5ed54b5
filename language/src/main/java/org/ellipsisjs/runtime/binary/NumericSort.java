package org.ellipsisjs.runtime.binary;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;

/** The default order of https://tc39.es/ecma262/#sec-comparetypedarrayelements. */
public final class NumericSort {
  private NumericSort() {}

  /** Sorts in place, by way of keys whose order as longs is that of the elements. */
  @TruffleBoundary
  public static void sort(JsTypedArray array) {
    ElementType type = array.type();
    byte[] bytes = array.buffer().bytes();
    long[] keys = new long[array.length()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = toKey(type, type.readBits(bytes, array.offsetOf(i), true));
    }
    Arrays.sort(keys);
    for (int i = 0; i < keys.length; i++) {
      type.writeBits(bytes, array.offsetOf(i), true, fromKey(type, keys[i]));
    }
  }

  private static long toKey(ElementType type, long bits) {
    if (type.isFloat()) {
      // This gives every NaN one positive pattern, which sorts last.
      return flipNegative(Double.doubleToLongBits(type.decodeDouble(bits)));
    }
    if (type.isBigInt()) {
      return type == ElementType.BIG_UINT64 ? bits ^ Long.MIN_VALUE : bits;
    }
    return (long) type.decodeDouble(bits);
  }

  private static long fromKey(ElementType type, long key) {
    if (type.isFloat()) {
      return type.encodeDouble(Double.longBitsToDouble(flipNegative(key)));
    }
    return type == ElementType.BIG_UINT64 ? key ^ Long.MIN_VALUE : key;
  }

  /** The bits of negative doubles grow as the values fall. Its own inverse. */
  private static long flipNegative(long bits) {
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }
}
