package org.ellipsisjs.runtime.binary;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.ellipsisjs.runtime.limit.Limits;
import org.ellipsisjs.runtime.limit.Safepoint;

/** The default order of https://tc39.es/ecma262/#sec-comparetypedarrayelements. */
public final class NumericSort {
  /** The JDK's sort cannot be interrupted, so it gets no more than this at once. */
  private static final int PIECE = 1 << 18;

  private NumericSort() {}

  /** Sorts in place, by way of keys whose order as longs is that of the elements. */
  @TruffleBoundary
  public static void sort(JsTypedArray array) {
    ElementType type = array.type();
    byte[] bytes = array.buffer().bytes();
    Limits.beforeAllocating((long) array.length() * Long.BYTES);
    long[] keys = new long[array.length()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = toKey(type, type.readBits(bytes, array.offsetOf(i), true));
      pollAt(i);
    }
    sort(keys, 0, keys.length);
    for (int i = 0; i < keys.length; i++) {
      type.writeBits(bytes, array.offsetOf(i), true, fromKey(type, keys[i]));
      pollAt(i);
    }
  }

  /** Quicksort down to pieces. The pivot is random, so that no input is the worst case. */
  private static void sort(long[] keys, int from, int to) {
    if (to - from <= PIECE) {
      Arrays.sort(keys, from, to);
      return;
    }
    long pivot = keys[ThreadLocalRandom.current().nextInt(from, to)];
    int below = from;
    int above = to;
    for (int at = from; at < above; ) {
      long key = keys[at];
      if (key < pivot) {
        keys[at++] = keys[below];
        keys[below++] = key;
      } else if (key > pivot) {
        keys[at] = keys[--above];
        keys[above] = key;
      } else {
        at++;
      }
      pollAt(above - at);
    }
    sort(keys, from, below);
    sort(keys, above, to);
  }

  private static void pollAt(int step) {
    if (step % PIECE == 0) {
      Safepoint.poll(null);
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
