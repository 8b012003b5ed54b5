package org.ellipsisjs.builtins.number;

import java.math.BigInteger;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.number.NumberParser;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;

/** The global functions that read a number from the start of a string. */
final class NumberParsing {
  /** So many digits fit a long in any radix. */
  private static final int DIGITS_IN_A_LONG = 12;

  private NumberParsing() {}

  /** https://tc39.es/ecma262/#sec-parsefloat-string */
  @Builtin(owner = Intrinsic.PARSE_FLOAT, length = 1)
  static double parseFloat(Object receiver, Object string) {
    String text = Strings.trim(Conversions.toJavaString(string));
    int length = NumberParser.decimalPrefixLength(text);
    return length == 0 ? Double.NaN : Double.parseDouble(text.substring(0, length));
  }

  /** https://tc39.es/ecma262/#sec-parseint-string-radix */
  @Builtin(owner = Intrinsic.PARSE_INT, length = 2)
  static double parseInt(Object receiver, Object string, Object requestedRadix) {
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
    double magnitude = valueOfDigits(text, start, end, radix);
    return negative ? -magnitude : magnitude;
  }

  private static double valueOfDigits(String text, int start, int end, int radix) {
    int first = start;
    while (first < end - 1 && text.charAt(first) == '0') {
      first++;
    }
    if (end - first <= DIGITS_IN_A_LONG) {
      return (double) Long.parseLong(text, first, end, radix);
    }
    return end - first > Double.MAX_EXPONENT + 1
        ? Double.POSITIVE_INFINITY
        : new BigInteger(text.substring(first, end), radix).doubleValue();
  }
}
