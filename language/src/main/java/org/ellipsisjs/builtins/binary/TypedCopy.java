package org.ellipsisjs.builtins.binary;

import org.ellipsisjs.runtime.binary.ElementType;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Agent;

/** Copies into a typed array. The caller has checked that the elements fit. */
final class TypedCopy {
  private TypedCopy() {}

  /** https://tc39.es/ecma262/#sec-settypedarrayfromtypedarray; both arrays are in bounds. */
  static void fromTypedArray(JsTypedArray source, JsTypedArray target, int at) {
    ElementType from = source.type();
    ElementType to = target.type();
    if (from.isBigInt() != to.isBigInt()) {
      throw Errors.typeError("Cannot mix BigInt and other types, use explicit conversions");
    }
    byte[] out = target.buffer().bytes();
    if (from == to || from.isBigInt()) {
      System.arraycopy(
          source.buffer().bytes(),
          source.byteOffset(),
          out,
          target.offsetOf(at),
          source.byteLength());
      return;
    }
    int count = source.length();
    boolean overlaps = source.buffer().bytes() == out;
    byte[] in = overlaps ? source.copyBytes() : source.buffer().bytes();
    int first = overlaps ? 0 : source.byteOffset();
    for (int i = 0; i < count; i++) {
      double value = from.decodeDouble(from.readBits(in, first + i * from.size(), true));
      to.writeBits(out, target.offsetOf(at + i), true, to.encodeDouble(value));
    }
  }

  /** https://tc39.es/ecma262/#sec-settypedarrayfromarraylike */
  static void fromArrayLike(JsObject source, long length, JsTypedArray target, int at) {
    ElementType type = target.type();
    // Fast path: stored numbers, which no code has to convert.
    if (length <= source.elementCount()
        && at + length <= target.length()
        && !type.isBigInt()
        && !(source.elements() instanceof Object[])
        && Agent.current().shared().fastPaths()) {
      byte[] out = target.buffer().bytes();
      Object store = source.elements();
      for (int i = 0; i < length; i++) {
        long bits =
            store instanceof int[] ints
                ? type.encodeInt(ints[i])
                : type.encodeDouble(((double[]) store)[i]);
        type.writeBits(out, target.offsetOf(at + i), true, bits);
      }
      return;
    }
    for (long i = 0; i < length; i++) {
      target.setElement(at + i, source.get(i));
      Safepoint.poll(null);
    }
  }
}
