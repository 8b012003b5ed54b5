package org.ellipsisjs.builtins.number;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.number.DecimalReader;
import org.ellipsisjs.runtime.number.IntegerDigits;
import org.ellipsisjs.runtime.number.NumberParser;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** The global functions that read a number from the start of a string. */
final class NumberParsing {
  private NumberParsing() {}

  /** https://tc39.es/ecma262/#sec-parsefloat-string */
  @Builtin(owner = Intrinsic.PARSE_FLOAT, length = 1)
  static double parseFloat(Object receiver, Object string) {
    if (Numbers.isNumber(string)) {
      // A number's text reads back as itself, but for -0.
      return Numbers.doubleValue(string) + 0.0;
    }
    String text = Strings.trim(Conversions.toJavaString(string));
    int length = NumberParser.decimalPrefixLength(text);
    return length == 0 ? Double.NaN : DecimalReader.read(text, 0, length);
  }

  /** https://tc39.es/ecma262/#sec-parseint-string-radix */
  @Builtin(owner = Intrinsic.PARSE_INT, length = 2)
  abstract static class ParseInt extends Node {
    abstract Object execute(Object receiver, Object string, Object radix);

    @Specialization(guards = "isDecimal(radix)")
    static Object ofInt(Object receiver, int value, Object radix) {
      return value;
    }

    // Old code truncates this way.
    @Specialization(guards = {"isDecimal(radix)", "truncatesToInt(value)"})
    static Object ofDouble(Object receiver, double value, Object radix) {
      return (int) value;
    }

    @Fallback
    static Object ofAny(Object receiver, Object string, Object radix) {
      return Numbers.of(parseInt(string, radix));
    }

    static boolean isDecimal(Object radix) {
      return radix == Undefined.INSTANCE || (radix instanceof Integer whole && whole == 10);
    }

    /** A tiny number is written with an exponent, and a small negative one gives -0. */
    static boolean truncatesToInt(double value) {
      return Math.abs(value) <= Integer.MAX_VALUE && (value >= 1e-6 || value <= -1 || value == 0);
    }
  }

  @TruffleBoundary
  private static double parseInt(Object string, Object requestedRadix) {
    String text = Strings.trim(Conversions.toJavaString(string));
    int radix = Conversions.toInt32(requestedRadix);
    boolean negative = text.startsWith("-");
    int start = negative || text.startsWith("+") ? 1 : 0;
    if ((radix == 0 || radix == 16)
        && (text.startsWith("0x", start) || text.startsWith("0X", start))) {
      radix = 16;
      start += 2;
    } else if (radix == 0) {
      radix = 10;
    }
    // No character is a digit in a radix that is out of range.
    int end = NumberParser.skipDigits(text, start, radix);
    if (end == start) {
      return Double.NaN;
    }
    double magnitude = IntegerDigits.toDouble(text, start, end, radix);
    return negative ? -magnitude : magnitude;
  }
}
