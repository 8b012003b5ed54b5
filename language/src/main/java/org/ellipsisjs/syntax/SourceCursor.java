package org.ellipsisjs.syntax;

import org.ellipsisjs.syntax.tree.ParseError;

/** A position in source text, shared by the scanners of one lexer. */
final class SourceCursor {
  static final int END = -1;
  static final String ILLEGAL_TOKEN = "Invalid or unexpected token";

  final String text;
  int position;

  SourceCursor(String text) {
    this.text = text;
  }

  int current() {
    return position < text.length() ? text.charAt(position) : END;
  }

  int ahead(int distance) {
    return position + distance < text.length() ? text.charAt(position + distance) : END;
  }

  int codePoint() {
    return position < text.length() ? text.codePointAt(position) : END;
  }

  boolean skip(char expected) {
    if (current() != expected) {
      return false;
    }
    position++;
    return true;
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
