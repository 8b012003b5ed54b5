package org.ellipsisjs.runtime.export;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.value.JsBigInt;

/** A BigInt is a number of whichever types hold it exactly. */
@ExportLibrary(value = InteropLibrary.class, receiverType = JsBigInt.class)
public final class BigIntExports {
  private BigIntExports() {}

  @ExportMessage(name = "isNumber")
  @ExportMessage(name = "fitsInBigInteger")
  static boolean isInteger(JsBigInt number) {
    return true;
  }

  @ExportMessage
  static boolean fitsInByte(JsBigInt number) {
    return bitLength(number) < Byte.SIZE;
  }

  @ExportMessage
  static boolean fitsInShort(JsBigInt number) {
    return bitLength(number) < Short.SIZE;
  }

  @ExportMessage
  static boolean fitsInInt(JsBigInt number) {
    return bitLength(number) < Integer.SIZE;
  }

  @ExportMessage
  static boolean fitsInLong(JsBigInt number) {
    return bitLength(number) < Long.SIZE;
  }

  @ExportMessage
  @TruffleBoundary
  static boolean fitsInFloat(JsBigInt number) {
    return isExactly(number, number.value().floatValue());
  }

  @ExportMessage
  @TruffleBoundary
  static boolean fitsInDouble(JsBigInt number) {
    return isExactly(number, number.value().doubleValue());
  }

  @ExportMessage
  static byte asByte(JsBigInt number) throws UnsupportedMessageException {
    return (byte) longIf(fitsInByte(number), number);
  }

  @ExportMessage
  static short asShort(JsBigInt number) throws UnsupportedMessageException {
    return (short) longIf(fitsInShort(number), number);
  }

  @ExportMessage
  static int asInt(JsBigInt number) throws UnsupportedMessageException {
    return (int) longIf(fitsInInt(number), number);
  }

  @ExportMessage
  static long asLong(JsBigInt number) throws UnsupportedMessageException {
    return longIf(fitsInLong(number), number);
  }

  @ExportMessage
  static float asFloat(JsBigInt number) throws UnsupportedMessageException {
    return (float) doubleIf(fitsInFloat(number), number);
  }

  @ExportMessage
  static double asDouble(JsBigInt number) throws UnsupportedMessageException {
    return doubleIf(fitsInDouble(number), number);
  }

  @ExportMessage
  static BigInteger asBigInteger(JsBigInt number) {
    return ForeignValues.toBigInteger(number);
  }

  @ExportMessage
  @TruffleBoundary
  static Object toDisplayString(JsBigInt number, boolean allowSideEffects) {
    return number + "n";
  }

  @TruffleBoundary
  private static int bitLength(JsBigInt number) {
    return number.value().bitLength();
  }

  private static boolean isExactly(JsBigInt number, double rounded) {
    return Double.isFinite(rounded)
        && new BigDecimal(rounded).toBigInteger().equals(number.value());
  }

  @TruffleBoundary
  private static long longIf(boolean fits, JsBigInt number) throws UnsupportedMessageException {
    if (!fits) {
      throw UnsupportedMessageException.create();
    }
    return number.value().longValue();
  }

  @TruffleBoundary
  private static double doubleIf(boolean fits, JsBigInt number) throws UnsupportedMessageException {
    if (!fits) {
      throw UnsupportedMessageException.create();
    }
    return number.value().doubleValue();
  }
}
