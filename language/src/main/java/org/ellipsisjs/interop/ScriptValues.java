package org.ellipsisjs.interop;

import org.graalvm.polyglot.Value;

/** What the polyglot API does not say of a JavaScript value. */
public final class ScriptValues {
  private ScriptValues() {}

  public static boolean isPromise(Value value) {
    return value.canInvokeMember("toCompletableFuture") && value.canInvokeMember("then");
  }

  /**
   * An Integer or a Long if one holds it, and else a Double for a number or a BigInteger for a
   * BigInt.
   */
  public static Number number(Value value) {
    if (value.fitsInInt()) {
      return value.asInt();
    } else if (value.fitsInLong()) {
      return value.asLong();
    }
    // Only its text tells a huge BigInt from the number of the same value.
    if (value.fitsInBigInteger() && (!value.fitsInDouble() || value.toString().endsWith("n"))) {
      return value.asBigInteger();
    }
    return value.asDouble();
  }
}
