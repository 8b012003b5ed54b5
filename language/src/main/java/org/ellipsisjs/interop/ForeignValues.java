package org.ellipsisjs.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;

/** Turns what comes from outside into JavaScript values. */
public final class ForeignValues {
  static final InteropLibrary INTEROP = InteropLibrary.getUncached();

  private ForeignValues() {}

  /** An integer becomes a BigInt if a number could not tell it from its neighbours. */
  @TruffleBoundary
  public static Object importValue(Object value) {
    if (value instanceof JsObject
        || value instanceof Integer
        || value instanceof Double
        || value instanceof Boolean
        || value instanceof JsBigInt
        || value instanceof Symbol
        || value == Undefined.INSTANCE) {
      return value;
    }
    if (value instanceof JsException thrown) {
      return thrown.value();
    }
    return value instanceof Float number
        ? (Object) number.doubleValue()
        : ForeignErrors.guard("read", () -> convert(value));
  }

  private static Object convert(Object value) throws UnsupportedMessageException {
    if (INTEROP.isNull(value)) {
      return Null.INSTANCE;
    } else if (INTEROP.isString(value)) {
      return INTEROP.asTruffleString(value).switchEncodingUncached(Strings.UTF_16);
    } else if (INTEROP.isBoolean(value)) {
      return INTEROP.asBoolean(value);
    } else if (INTEROP.fitsInLong(value)) {
      long integer = INTEROP.asLong(value);
      boolean safe = integer >= -Numbers.MAX_SAFE_INTEGER && integer <= Numbers.MAX_SAFE_INTEGER;
      return safe ? Numbers.of(integer) : JsBigInt.of(integer);
    } else if (INTEROP.fitsInBigInteger(value)) {
      return new JsBigInt(INTEROP.asBigInteger(value));
    } else if (INTEROP.fitsInDouble(value)) {
      return INTEROP.asDouble(value);
    }
    return Wrappers.current().wrap(value);
  }
}
