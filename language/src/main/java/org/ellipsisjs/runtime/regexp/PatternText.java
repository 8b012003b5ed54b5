package org.ellipsisjs.runtime.regexp;

import java.util.HexFormat;

/** A position in a pattern, with the readers of its numbers. */
final class PatternText {
  /** The end of the text, or a number that is not there. */
  static final int NONE = -1;

  private final String text;
  private int at;

  PatternText(String text) {
    this.text = text;
  }

  int position() {
    return at;
  }

  void moveTo(int position) {
    at = position;
  }

  String textFrom(int start) {
    return text.substring(start, at);
  }

  int peek() {
    return peek(0);
  }

  int peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : NONE;
  }

  /** The next code unit, or with {@code whole} the next code point. */
  int next(boolean whole) {
    if (at == text.length()) {
      return NONE;
    }
    int c = whole ? text.codePointAt(at) : text.charAt(at);
    at += Character.charCount(c);
    return c;
  }

  boolean isAt(String prefix) {
    return text.startsWith(prefix, at);
  }

  boolean skip(String prefix) {
    boolean found = isAt(prefix);
    at += found ? prefix.length() : 0;
    return found;
  }

  /** Reads all the digits that come next. A value too large for an int counts as the largest. */
  int number(int radix) {
    return number(radix, Integer.MAX_VALUE);
  }

  int number(int radix, int mostDigits) {
    int start = at;
    long value = 0;
    while (at - start < mostDigits
        && HexFormat.isHexDigit(peek())
        && HexFormat.fromHexDigit(peek()) < radix) {
      value =
          Math.min(value * radix + HexFormat.fromHexDigit(text.charAt(at++)), Integer.MAX_VALUE);
    }
    return at == start ? NONE : (int) value;
  }

  /** Reads exactly so many hexadecimal digits, or nothing. */
  int hexadecimal(int digits) {
    int start = at;
    int value = number(16, digits);
    if (at - start == digits) {
      return value;
    }
    at = start;
    return NONE;
  }

  /** Reads what follows the u of an escape. With {@code whole}, braces and pairs count too. */
  int unicodeEscape(boolean whole) {
    if (whole && skip("{")) {
      int value = number(16);
      return value <= Character.MAX_CODE_POINT && skip("}") ? value : NONE;
    }
    int first = hexadecimal(4);
    int end = at;
    if (whole && Character.isHighSurrogate((char) first) && skip("\\u")) {
      int second = hexadecimal(4);
      if (Character.isLowSurrogate((char) second)) {
        return Character.toCodePoint((char) first, (char) second);
      }
    }
    at = end;
    return first;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
