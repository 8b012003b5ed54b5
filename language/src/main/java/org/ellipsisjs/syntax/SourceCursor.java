package org.ellipsisjs.syntax;

import org.ellipsisjs.syntax.tree.ParseError;

/** A position in source text, shared by the scanners of one lexer. */
final class SourceCursor {
  static final int END = -1;
  static final String ILLEGAL_TOKEN = "Invalid or unexpected token";

  final String text;

  /** The part of the text that is parsed. An array is much the faster to read before any JIT. */
  final char[] chars;

  /** The position of that part. */
  final int base;

  int position;

  SourceCursor(String text, int from, int to) {
    this(text, new char[to - from], from);
    text.getChars(from, to, chars, 0);
  }

  private SourceCursor(String text, char[] chars, int base) {
    this.text = text;
    this.chars = chars;
    this.base = base;
    this.position = base;
  }

  SourceCursor fork() {
    return new SourceCursor(text, chars, base);
  }

  int current() {
    int index = position - base;
    return index < chars.length ? chars[index] : END;
  }

  int ahead(int distance) {
    int index = position + distance - base;
    return index < chars.length ? chars[index] : END;
  }

  int codePoint() {
    int unit = current();
    return unit < Character.MIN_SURROGATE ? unit : text.codePointAt(position);
  }

  boolean skip(char expected) {
    if (current() != expected) {
      return false;
    }
    position++;
    return true;
  }

  /** Gives the character after them. */
  int skipSpaces() {
    int index = position - base;
    while (index < chars.length && chars[index] == ' ') {
      index++;
    }
    position = index + base;
    return index < chars.length ? chars[index] : END;
  }

  String since(int start) {
    return text.substring(start, position);
  }

  /** An error that spans from {@code start} to here, and at least one character if there is one. */
  ParseError error(String message, int start) {
    return new ParseError(message, start, Math.min(Math.max(position, start + 1), text.length()));
  }

  ParseError illegalToken(int start) {
    return error(ILLEGAL_TOKEN, start);
  }

  /** Reads what follows the {@code u} of a Unicode escape that begins at {@code start}. */
  int unicodeEscape(int start) {
    String invalid = "Invalid Unicode escape sequence";
    if (!skip('{')) {
      return hexDigits(4, invalid, start);
    }
    int value = hexDigits(1, invalid, start);
    while (!skip('}')) {
      value = value * 16 + hexDigits(1, invalid, start);
      if (value > Character.MAX_CODE_POINT) {
        throw error("Undefined Unicode code-point", start);
      }
    }
    return value;
  }

  int hexDigits(int count, String message, int start) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      int digit = Characters.digitValue(current());
      if (digit >= 16) {
        throw error(message, start);
      }
      value = value * 16 + digit;
      position++;
    }
    return value;
  }
}
