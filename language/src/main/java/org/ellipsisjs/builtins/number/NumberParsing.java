package org.ellipsisjs.builtins.number;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.number.IntegerDigits;
import org.ellipsisjs.runtime.number.NumberParser;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;

/** The global functions that read a number from the start of a string. */
final class NumberParsing {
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
    double magnitude = IntegerDigits.toDouble(text, start, end, radix);
    return negative ? -magnitude : magnitude;
  }
}
