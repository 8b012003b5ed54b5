package org.ellipsisjs.interop;

import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.graalvm.polyglot.Value;

/** What the polyglot API does not say of a JavaScript value. */
public final class ScriptValues {
  private ScriptValues() {}

  public static boolean isPromise(Value value) {
    return value.canInvokeMember("toCompletableFuture") && value.canInvokeMember("then");
  }

  /**
   * The box that a number or a BigInt was given; else an Integer or a Long if one holds it; else a
   * Double for a number and a BigInteger for a BigInt.
   */
  public static Number number(Object value) {
    if (value instanceof Integer whole) {
      return whole;
    } else if (value instanceof JavaNumber number) {
      return (Number) number.box();
    } else if (value instanceof JsBigInt big) {
      return ForeignValues.isFromJava(big) || big.value().bitLength() >= Long.SIZE
          ? ForeignValues.toBigInteger(big)
          : narrowest(big.value().longValue());
    }
    double number = (Double) value;
    boolean whole = (long) number == number && number < 0x1p63 && !Numbers.isNegativeZero(number);
    return whole ? narrowest((long) number) : (Number) value;
  }

  private static Number narrowest(long whole) {
    return whole == (int) whole ? (Number) (int) whole : (Number) whole;
  }
}
