package org.ellipsisjs.runtime.number;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigInteger;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** Reads numbers and BigInts from strings. */
public final class NumberParser {
  private NumberParser() {}

  /** https://tc39.es/ecma262/#sec-stringtonumber */
  @TruffleBoundary
  public static double stringToNumber(String string) {
    String text = Strings.trim(string);
    if (text.isEmpty()) {
      return 0;
    }
    int radix = prefixRadix(text);
    if (radix != 10) {
      return isAllDigits(text, 2, radix)
          ? IntegerDigits.toDouble(text, 2, text.length(), radix)
          : Double.NaN;
    }
    return decimalPrefixLength(text) == text.length()
        ? DecimalReader.read(text, 0, text.length())
        : Double.NaN;
  }

  /** https://tc39.es/ecma262/#sec-stringtobigint */
  @TruffleBoundary
  public static @Nullable BigInteger stringToBigInt(String string) {
    String text = Strings.trim(string);
    if (text.isEmpty()) {
      return BigInteger.ZERO;
    }
    int radix = prefixRadix(text);
    int start = radix == 10 ? skipSign(text, 0) : 2;
    if (!isAllDigits(text, start, radix)) {
      return null;
    }
    BigInteger magnitude = IntegerDigits.toBigInteger(text, start, text.length(), radix);
    return text.startsWith("-") ? magnitude.negate() : magnitude;
  }

  private static boolean isAllDigits(String text, int from, int radix) {
    return from < text.length() && skipDigits(text, from, radix) == text.length();
  }

  /** The length of the longest StrDecimalLiteral that starts the text; 0 if there is none. */
  public static int decimalPrefixLength(String text) {
    int start = skipSign(text, 0);
    if (text.startsWith("Infinity", start)) {
      return start + "Infinity".length();
    }
    int end = skipDigits(text, start, 10);
    int digits = end - start;
    if (isAt(text, end, '.')) {
      end = skipDigits(text, end + 1, 10);
      digits = end - start - 1;
    }
    if (digits == 0) {
      return 0;
    }
    if (isAt(text, end, 'e') || isAt(text, end, 'E')) {
      int exponent = skipSign(text, end + 1);
      int exponentEnd = skipDigits(text, exponent, 10);
      return exponentEnd > exponent ? exponentEnd : end;
    }
    return end;
  }

  public static int skipDigits(String text, int from, int radix) {
    int at = from;
    while (at < text.length()
        && text.charAt(at) < 0x80
        && Character.digit(text.charAt(at), radix) >= 0) {
      at++;
    }
    return at;
  }

  private static int skipSign(String text, int at) {
    return isAt(text, at, '-') || isAt(text, at, '+') ? at + 1 : at;
  }

  private static boolean isAt(String text, int at, char c) {
    return at < text.length() && text.charAt(at) == c;
  }

  private static int prefixRadix(String text) {
    if (text.length() < 2 || text.charAt(0) != '0') {
      return 10;
    }
    return switch (text.charAt(1)) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }
}
