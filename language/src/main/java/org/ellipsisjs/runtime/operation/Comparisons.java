package org.ellipsisjs.runtime.operation;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.foreign.ForeignWrapper;
import org.ellipsisjs.runtime.number.NumberParser;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.HtmlDda;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-testing-and-comparison-operations */
public final class Comparisons {
  /** The result of {@link #compare} when either side is NaN. */
  public static final int UNORDERED = 2;

  private static final TruffleString UNDEFINED = Keys.name("undefined");
  private static final TruffleString OBJECT = Keys.name("object");
  private static final TruffleString FUNCTION = Keys.name("function");
  private static final TruffleString BOOLEAN = Keys.name("boolean");
  private static final TruffleString NUMBER = Keys.name("number");
  private static final TruffleString STRING = Keys.name("string");
  private static final TruffleString SYMBOL = Keys.name("symbol");
  private static final TruffleString BIGINT = Keys.name("bigint");

  private Comparisons() {}

  /** The result of {@code typeof}; equal results are identical. */
  public static TruffleString typeOf(Object value) {
    if (Numbers.isNumber(value)) {
      return NUMBER;
    }
    if (value instanceof TruffleString) {
      return STRING;
    }
    if (value == Undefined.INSTANCE || HtmlDda.is(value)) {
      return UNDEFINED;
    }
    if (value instanceof JsObject || value == Null.INSTANCE) {
      return Calls.isCallable(value) ? FUNCTION : OBJECT;
    }
    if (value instanceof JavaNumber) {
      return NUMBER;
    }
    return value instanceof Boolean ? BOOLEAN : value instanceof Symbol ? SYMBOL : BIGINT;
  }

  /** The constant that {@link #typeOf} returns for this text, or else the text itself. */
  public static TruffleString typeNamed(TruffleString text) {
    for (TruffleString type :
        List.of(UNDEFINED, OBJECT, FUNCTION, BOOLEAN, NUMBER, STRING, SYMBOL, BIGINT)) {
      if (Strings.equal(type, text)) {
        return type;
      }
    }
    return text;
  }

  /** {@code typeOf(value) == type}, which for the usual constant types is one test. */
  public static boolean hasType(Object value, TruffleString type) {
    if (type == NUMBER) {
      return JavaNumber.isAnyNumber(value);
    }
    if (type == STRING) {
      return value instanceof TruffleString;
    }
    return type == UNDEFINED
        ? value == Undefined.INSTANCE || HtmlDda.is(value)
        : typeOf(value) == type;
  }

  /** https://tc39.es/ecma262/#sec-isstrictlyequal */
  public static boolean isStrictlyEqual(Object left, Object right) {
    if (JavaNumber.isAnyNumber(left)) {
      return JavaNumber.isAnyNumber(right)
          && Numbers.doubleValue(JavaNumber.plain(left))
              == Numbers.doubleValue(JavaNumber.plain(right));
    }
    if (left instanceof Boolean truth) {
      return right instanceof Boolean other && truth.booleanValue() == other.booleanValue();
    }
    return isSameObject(left, right)
        || ((left instanceof TruffleString || left instanceof JsBigInt) && Keys.equal(left, right));
  }

  /** One Java object may have many wrappers. */
  public static boolean isSameObject(Object left, Object right) {
    return left == right || (left instanceof ForeignWrapper wrapper && wrapper.isSame(right));
  }

  /** https://tc39.es/ecma262/#sec-samevaluezero */
  public static boolean sameValueZero(Object left, Object right) {
    return isStrictlyEqual(left, right) || (isNaN(left) && isNaN(right));
  }

  /** https://tc39.es/ecma262/#sec-samevalue */
  public static boolean sameValue(Object left, Object right) {
    return sameValueZero(left, right) && isNegativeZero(left) == isNegativeZero(right);
  }

  private static boolean isNaN(Object value) {
    return JavaNumber.plain(value) instanceof Double number && Double.isNaN(number);
  }

  private static boolean isNegativeZero(Object value) {
    return JavaNumber.plain(value) instanceof Double number && Numbers.isNegativeZero(number);
  }

  /** Whether {@code value == null}. */
  public static boolean isLooselyNull(Object value) {
    return Null.isNullish(value) || HtmlDda.is(value);
  }

  /** https://tc39.es/ecma262/#sec-islooselyequal */
  @TruffleBoundary
  public static boolean isLooselyEqual(Object left, Object right) {
    if (left instanceof JsObject && right instanceof JsObject) {
      return isSameObject(left, right);
    }
    if (Null.isNullish(left) || Null.isNullish(right)) {
      return isLooselyNull(left) && isLooselyNull(right);
    }
    Object x = Conversions.toPrimitive(left, Conversions.Hint.DEFAULT);
    Object y = Conversions.toPrimitive(right, Conversions.Hint.DEFAULT);
    if (x instanceof Symbol || y instanceof Symbol || Null.isNullish(x) || Null.isNullish(y)) {
      return x == y;
    }
    return comparePrimitives(x, y) == 0;
  }

  /** IsLessThan for all four operators: -1, 0, 1 or {@link #UNORDERED}. */
  @TruffleBoundary
  public static int compare(Object left, Object right) {
    Object x = Conversions.toPrimitive(left, Conversions.Hint.NUMBER);
    return comparePrimitives(x, Conversions.toPrimitive(right, Conversions.Hint.NUMBER));
  }

  private static int comparePrimitives(Object left, Object right) {
    if (left instanceof TruffleString x && right instanceof TruffleString y) {
      return Integer.signum(Strings.compare(x, y));
    }
    if (left instanceof JsBigInt x) {
      return compareBigInt(x.value(), right);
    }
    if (right instanceof JsBigInt y) {
      int reversed = compareBigInt(y.value(), left);
      return reversed == UNORDERED ? UNORDERED : -reversed;
    }
    double x = Conversions.toNumber(left);
    double y = Conversions.toNumber(right);
    return x < y ? -1 : x > y ? 1 : x == y ? 0 : UNORDERED;
  }

  private static int compareBigInt(BigInteger left, Object right) {
    if (right instanceof JsBigInt big) {
      return left.compareTo(big.value());
    }
    if (right instanceof TruffleString string) {
      BigInteger parsed = NumberParser.stringToBigInt(Strings.toJava(string));
      return parsed == null ? UNORDERED : left.compareTo(parsed);
    }
    double number = Conversions.toNumber(right);
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? UNORDERED : number > 0 ? -1 : 1;
    }
    if (left.bitLength() > Double.MAX_EXPONENT + 1) {
      return left.signum();
    }
    return new BigDecimal(left).compareTo(new BigDecimal(number));
  }
}
