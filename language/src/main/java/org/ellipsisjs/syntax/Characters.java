package org.ellipsisjs.syntax;

import org.ellipsisjs.unicode.Identifiers;

/** The character classes of the lexical grammar. ASCII text never loads Unicode's tables. */
public final class Characters {
  private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
  private static final int ZERO_WIDTH_JOINER = 0x200D;

  private static final boolean[] IN_WORDS = new boolean[0x80];

  static {
    for (int c = 0; c < IN_WORDS.length; c++) {
      IN_WORDS[c] =
          (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDigit(c) || c == '_' || c == '$';
    }
  }

  private Characters() {}

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** The value of a hexadecimal digit, or 16 for any other character. */
  static int digitValue(int c) {
    if (isDigit(c)) {
      return c - '0';
    }
    int lower = c | 0x20;
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : 16;
  }

  public static boolean isLineTerminator(int c) {
    return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
  }

  public static boolean isWhiteSpace(int c) {
    return switch (c) {
      case ' ', '\t', 0x0B, '\f', 0xA0, 0x1680, 0x202F, 0x205F, 0x3000, 0xFEFF -> true;
      default -> c >= 0x2000 && c <= 0x200A;
    };
  }

  static boolean isAsciiIdentifierPart(int c) {
    return c >= 0 && c < IN_WORDS.length && IN_WORDS[c];
  }

  public static boolean isIdentifierStart(int c) {
    if (c < 0x80) {
      return isAsciiIdentifierPart(c) && !isDigit(c);
    }
    return Identifiers.isStart(c);
  }

  public static boolean isIdentifierPart(int c) {
    if (c < 0x80) {
      return isAsciiIdentifierPart(c);
    }
    return c == ZERO_WIDTH_NON_JOINER || c == ZERO_WIDTH_JOINER || Identifiers.isContinue(c);
  }
}
