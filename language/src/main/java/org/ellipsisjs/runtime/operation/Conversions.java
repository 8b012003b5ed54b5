package org.ellipsisjs.runtime.operation;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.math.BigInteger;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.NumberParser;
import org.ellipsisjs.runtime.number.NumberText;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.HtmlDda;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.object.StringObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-type-conversion */
public final class Conversions {
  /** The preferred type of {@link #toPrimitive}. */
  public enum Hint {
    DEFAULT,
    NUMBER,
    STRING
  }

  private static final TruffleString[] HINT_NAMES = {
    Strings.of("default"), Strings.of("number"), Strings.of("string")
  };

  private Conversions() {}

  /** https://tc39.es/ecma262/#sec-toprimitive */
  @TruffleBoundary
  public static Object toPrimitive(Object value, Hint hint) {
    if (!(value instanceof JsObject object)) {
      return JavaNumber.plain(value);
    }
    Object exotic = Operations.getMethod(object, Symbol.TO_PRIMITIVE);
    if (exotic == Undefined.INSTANCE) {
      return ordinaryToPrimitive(object, hint);
    }
    Object result = Calls.call(exotic, object, HINT_NAMES[hint.ordinal()]);
    if (result instanceof JsObject) {
      throw Errors.typeError("Cannot convert object to primitive value");
    }
    return JavaNumber.plain(result);
  }

  /** https://tc39.es/ecma262/#sec-ordinarytoprimitive */
  @TruffleBoundary
  public static Object ordinaryToPrimitive(JsObject object, Hint hint) {
    for (int attempt = 0; attempt < 2; attempt++) {
      Object method =
          object.get((attempt == 0) == (hint == Hint.STRING) ? Keys.TO_STRING : Keys.VALUE_OF);
      if (Calls.isCallable(method)) {
        Object result = Calls.call(method, object);
        if (!(result instanceof JsObject)) {
          return JavaNumber.plain(result);
        }
      }
    }
    throw Errors.typeError("Cannot convert object to primitive value");
  }

  /** https://tc39.es/ecma262/#sec-toboolean */
  public static boolean toBoolean(Object value) {
    if (value instanceof Boolean truth) {
      return truth;
    }
    if (value instanceof JsObject) {
      return !(value instanceof HtmlDda);
    }
    if (value instanceof Integer whole) {
      return whole != 0;
    }
    if (JavaNumber.isAnyNumber(value)) {
      double number = Numbers.doubleValue(JavaNumber.plain(value));
      return number != 0 && !Double.isNaN(number);
    }
    if (value instanceof TruffleString string) {
      return !string.isEmpty();
    }
    return value instanceof JsBigInt big ? !big.isZero() : value instanceof Symbol;
  }

  /** An Integer, a Double or a JsBigInt. https://tc39.es/ecma262/#sec-tonumeric */
  @TruffleBoundary
  public static Object toNumeric(Object value) {
    Object primitive = toPrimitive(value, Hint.NUMBER);
    return primitive instanceof JsBigInt ? primitive : Numbers.of(toNumber(primitive));
  }

  /** https://tc39.es/ecma262/#sec-tonumber */
  @TruffleBoundary
  public static double toNumber(Object value) {
    if (JavaNumber.isAnyNumber(value)) {
      return Numbers.doubleValue(JavaNumber.plain(value));
    }
    if (value instanceof TruffleString string) {
      return NumberParser.stringToNumber(Strings.toJava(string));
    }
    if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    if (value instanceof JsObject) {
      return toNumber(toPrimitive(value, Hint.NUMBER));
    }
    if (Null.isNullish(value)) {
      return value == Null.INSTANCE ? 0 : Double.NaN;
    }
    throw Errors.typeError(
        "Cannot convert a %s value to a number", value instanceof Symbol ? "Symbol" : "BigInt");
  }

  /** https://tc39.es/ecma262/#sec-tointegerorinfinity */
  public static double toIntegerOrInfinity(Object value) {
    return value instanceof Integer whole ? (double) whole : Numbers.truncate(toNumber(value));
  }

  /** https://tc39.es/ecma262/#sec-toint32 */
  public static int toInt32(Object value) {
    return value instanceof Integer whole ? whole : Numbers.toInt32(toNumber(value));
  }

  /** https://tc39.es/ecma262/#sec-touint32 */
  public static long toUint32(Object value) {
    return Integer.toUnsignedLong(toInt32(value));
  }

  /** https://tc39.es/ecma262/#sec-tolength */
  public static long toLength(Object value) {
    return value instanceof Integer whole
        ? Math.max(whole, 0)
        : Math.max(0, Math.min((long) toNumber(value), Numbers.MAX_SAFE_INTEGER));
  }

  /**
   * ToIndex; the message of the RangeError may hold one {@code %s} for the value.
   * https://tc39.es/ecma262/#sec-toindex
   */
  @TruffleBoundary
  public static long toIndex(Object value, String message) {
    double index = toIntegerOrInfinity(value);
    if (index < 0 || index > Numbers.MAX_SAFE_INTEGER) {
      throw message.contains("%s") ? Errors.rangeError(message, value) : Errors.rangeError(message);
    }
    return (long) index;
  }

  /** A position that counts from the end when negative, clamped to the length. */
  public static long toRelativeIndex(Object value, long length, long ifUndefined) {
    if (value == Undefined.INSTANCE) {
      return ifUndefined;
    }
    long relative = value instanceof Integer whole ? whole : (long) toNumber(value);
    return relative < 0 ? Math.max(length + relative, 0) : Math.min(relative, length);
  }

  /** https://tc39.es/ecma262/#sec-tobigint */
  @TruffleBoundary
  public static JsBigInt toBigInt(Object value) {
    Object primitive = toPrimitive(value, Hint.NUMBER);
    if (primitive instanceof JsBigInt big) {
      return big;
    }
    if (primitive instanceof Boolean truth) {
      return JsBigInt.of(truth ? 1 : 0);
    }
    if (!(primitive instanceof TruffleString string)) {
      throw Errors.typeError("Cannot convert %s to a BigInt", primitive);
    }
    BigInteger parsed = NumberParser.stringToBigInt(Strings.toJava(string));
    if (parsed == null) {
      throw Errors.syntaxError("Cannot convert %s to a BigInt", string);
    }
    return new JsBigInt(parsed);
  }

  /** https://tc39.es/ecma262/#sec-tostring */
  @TruffleBoundary
  public static TruffleString toString(Object value) {
    if (value instanceof TruffleString string) {
      return string;
    }
    if (value instanceof JsObject) {
      return toString(toPrimitive(value, Hint.STRING));
    }
    if (value instanceof Symbol) {
      throw Errors.typeError("Cannot convert a Symbol value to a string");
    }
    return Strings.of(
        value instanceof Double number ? NumberText.toString(number) : value.toString());
  }

  public static String toJavaString(Object value) {
    return Strings.toJava(toString(value));
  }

  /** A canonical key; see {@link Keys}. https://tc39.es/ecma262/#sec-topropertykey */
  @TruffleBoundary
  public static Object toPropertyKey(Object value) {
    if (value instanceof Integer whole) {
      return Keys.of(whole);
    }
    Object primitive = toPrimitive(value, Hint.STRING);
    return primitive instanceof Symbol ? primitive : Keys.of(toString(primitive));
  }

  /** https://tc39.es/ecma262/#sec-toobject */
  public static JsObject toObject(Object value) {
    return value instanceof JsObject object ? object : wrap(value);
  }

  @TruffleBoundary
  private static JsObject wrap(Object value) {
    JsObject prototype =
        Realm.current().intrinsic(prototypeOfPrimitive(requireObjectCoercible(value)));
    return value instanceof TruffleString string
        ? new StringObject(prototype, string)
        : new PrimitiveWrapper(prototype, JavaNumber.plain(value));
  }

  /** https://tc39.es/ecma262/#sec-requireobjectcoercible */
  public static Object requireObjectCoercible(Object value) {
    if (Null.isNullish(value)) {
      throw Errors.typeError("Cannot convert undefined or null to object");
    }
    return value;
  }

  public static Intrinsic prototypeOfPrimitive(Object value) {
    if (value instanceof TruffleString) {
      return Intrinsic.STRING_PROTOTYPE;
    }
    if (value instanceof Boolean) {
      return Intrinsic.BOOLEAN_PROTOTYPE;
    }
    if (value instanceof Symbol) {
      return Intrinsic.SYMBOL_PROTOTYPE;
    }
    return value instanceof JsBigInt ? Intrinsic.BIG_INT_PROTOTYPE : Intrinsic.NUMBER_PROTOTYPE;
  }
}
