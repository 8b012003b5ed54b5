package org.ellipsisjs.runtime.regexp;

import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;

/**
 * Recognises everyday patterns as valid, so that parsing a script need not load TRegex. It never
 * decides that a pattern is invalid: whatever it does not know is left to TRegex.
 */
final class PlainPattern {
  private static final int UNKNOWN = -1;
  private static final int CHARACTER_SET = -2;
  private static final int MOST_NESTED = 64;
  private static final int MOST_DIGITS = 6;

  private final String pattern;
  private final boolean unicode;
  private final Set<String> groupNames = new HashSet<>();
  private int at;

  private PlainPattern(String pattern, boolean unicode) {
    this.pattern = pattern;
    this.unicode = unicode;
  }

  static boolean isValid(String pattern, int flags) {
    if (RegExpFlag.UNICODE_SETS.isIn(flags)) {
      return false;
    }
    PlainPattern reader = new PlainPattern(pattern, RegExpFlag.UNICODE.isIn(flags));
    return reader.disjunction(0) && reader.at == pattern.length();
  }

  private boolean disjunction(int depth) {
    while (at < pattern.length() && pattern.charAt(at) != ')') {
      if (!term(depth)) {
        return false;
      }
    }
    return true;
  }

  private boolean term(int depth) {
    return switch (pattern.charAt(at++)) {
      case '|', '^', '$' -> true;
      case '*', '+', '?' -> false;
      case '{' -> !unicode && number() == UNKNOWN && quantifier();
      case '}', ']' -> !unicode && quantifier();
      case '(' -> depth < MOST_NESTED && group(depth + 1);
      case '[' -> characterClass() && quantifier();
      case '\\' -> skip("b") || skip("B") || (atomEscape() && quantifier());
      default -> quantifier();
    };
  }

  private boolean group(int depth) {
    boolean assertion = skip("?=") || skip("?!") || skip("?<=") || skip("?<!");
    if (!assertion && !skip("?:") && skip("?<") && !groupName()) {
      return false;
    }
    return disjunction(depth) && skip(")") && (assertion || quantifier());
  }

  private boolean groupName() {
    int start = at;
    while (isLetter(peek()) || peek() == '_' || (at > start && isDigit(peek()))) {
      at++;
    }
    return at > start && groupNames.add(pattern.substring(start, at)) && skip(">");
  }

  /** Reads a quantifier if there is one. */
  private boolean quantifier() {
    int start = at;
    if (skip("{")) {
      int least = number();
      if (least == UNKNOWN) {
        at = start;
        return true;
      }
      int most = skip(",") ? number() : least;
      if (!skip("}") || least == Integer.MAX_VALUE || (most != UNKNOWN && most < least)) {
        return false;
      }
    } else if (!skip("*") && !skip("+") && !skip("?")) {
      return true;
    }
    skip("?");
    return true;
  }

  /** A long number counts as the greatest int. */
  private int number() {
    int start = at;
    while (isDigit(peek())) {
      at++;
    }
    if (at == start) {
      return UNKNOWN;
    }
    return at - start > MOST_DIGITS ? Integer.MAX_VALUE : Integer.parseInt(pattern, start, at, 10);
  }

  private boolean characterClass() {
    skip("^");
    while (!skip("]")) {
      int low = classAtom();
      if (low == UNKNOWN) {
        return false;
      }
      if (!pattern.startsWith("-]", at) && skip("-")) {
        int high = classAtom();
        boolean hasSet = low == CHARACTER_SET || high == CHARACTER_SET;
        if (high == UNKNOWN || (hasSet ? unicode : low > high)) {
          return false;
        }
      }
    }
    return true;
  }

  private int classAtom() {
    if (skip("\\")) {
      return skip("b") ? '\b' : skip("-") ? '-' : escape();
    }
    return codeUnit(next());
  }

  private boolean atomEscape() {
    // Without the u flag, digits that name no group are an octal escape or stand for themselves.
    return (!unicode && number() != UNKNOWN) || escape() != UNKNOWN;
  }

  /** The character that the escape after a backslash stands for. */
  private int escape() {
    int c = next();
    return switch (c) {
      case 'd', 'D', 's', 'S', 'w', 'W' -> CHARACTER_SET;
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'v' -> 0x0b;
      case '0' -> isDigit(peek()) ? UNKNOWN : 0;
      case 'x' -> hexadecimal(2);
      case 'u' -> codeUnit(hexadecimal(4));
      case '^', '$', '\\', '.', '*', '+', '?', '(', ')', '[', ']', '{', '}', '|', '/' -> c;
      default -> unicode || isLetter(c) || isDigit(c) ? UNKNOWN : c;
    };
  }

  private int hexadecimal(int digits) {
    int start = at;
    for (int i = 0; i < digits; i++) {
      if (!HexFormat.isHexDigit(next())) {
        return UNKNOWN;
      }
    }
    return Integer.parseInt(pattern, start, at, 16);
  }

  /** With the u flag a surrogate may be half of a character. */
  private int codeUnit(int c) {
    return unicode && Character.isSurrogate((char) c) ? UNKNOWN : c;
  }

  private boolean skip(String text) {
    boolean found = pattern.startsWith(text, at);
    at += found ? text.length() : 0;
    return found;
  }

  private int peek() {
    return at < pattern.length() ? pattern.charAt(at) : UNKNOWN;
  }

  private int next() {
    return at < pattern.length() ? pattern.charAt(at++) : UNKNOWN;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
