package org.ellipsisjs.builtins.json;

import java.util.HexFormat;
import java.util.List;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.number.DecimalReader;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** Reads the tokens of a JSON text, and words its syntax errors as V8 does. */
final class JsonScanner {
  private static final int END = -1;
  private static final int DIGITS_IN_AN_INT = 9;
  private static final int CONTEXT = 10;

  private final String text;
  private int at;

  JsonScanner(String text) {
    this.text = text;
  }

  static boolean isSpace(int c) {
    return c <= ' ' && (c == ' ' || c == '\n' || c == '\r' || c == '\t');
  }

  /** Skips white space, and gives the position of the next token. */
  int tokenStart() {
    while (isSpace(peek())) {
      at++;
    }
    return at;
  }

  String textFrom(int start) {
    return text.substring(start, at);
  }

  /** Reads the punctuator if it comes next. */
  boolean accept(char punctuator) {
    return skip(punctuator) || (isSpace(peek()) && acceptAfterSpace(punctuator));
  }

  private boolean acceptAfterSpace(char punctuator) {
    tokenStart();
    return skip(punctuator);
  }

  void expect(char punctuator, String complaint) {
    if (!accept(punctuator)) {
      throw error(complaint);
    }
  }

  void expectEnd() {
    if (tokenStart() < text.length()) {
      throw Errors.syntaxError("Unexpected non-whitespace character after JSON at position %s", at);
    }
  }

  Object primitive() {
    tokenStart();
    return switch (peek()) {
      case '"' -> {
        int start = ++at;
        skipPlainRun();
        yield skip('"') ? Strings.copyOf(text, start, at - 1) : Strings.of(withEscapes(start));
      }
      case 't' -> word("true", true);
      case 'f' -> word("false", false);
      case 'n' -> word("null", Null.INSTANCE);
      case '-', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> number();
      default -> throw unexpectedToken();
    };
  }

  /** The name whose opening quote has been read, given the one before it in its object. */
  MemberName restOfName(MemberName.@Nullable Table known, @Nullable MemberName previous) {
    MemberName expected = previous == null ? null : previous.successorAt(text, at);
    if (expected != null) {
      at += expected.length() + 1;
      return expected;
    }
    int start = at;
    skipPlainRun();
    return known != null && skip('"')
        ? known.find(text, start, at - 1, previous)
        : new MemberName(withEscapes(start));
  }

  /** Reads the rest of a string that has no escape from its start to here. */
  private String withEscapes(int start) {
    StringBuilder string = new StringBuilder(at - start + 16).append(text, start, at);
    while (skip('\\')) {
      string.append(escape());
      int run = at;
      skipPlainRun();
      string.append(text, run, at);
    }
    if (!skip('"')) {
      throw error(
          peek() == END ? "Unterminated string" : "Bad control character in string literal");
    }
    return string.toString();
  }

  private void skipPlainRun() {
    int end = at;
    for (; end < text.length(); end++) {
      char c = text.charAt(end);
      if (c < ' ' || c == '"' || c == '\\') {
        break;
      }
    }
    at = end;
  }

  private char escape() {
    if (skip('u')) {
      for (int i = 0; i < 4; i++) {
        if (!HexFormat.isHexDigit(peek())) {
          throw error("Bad Unicode escape");
        }
        at++;
      }
      return (char) HexFormat.fromHexDigits(text, at - 4, at);
    }
    int index = "\"\\/bfnrt".indexOf(peek());
    if (index < 0) {
      throw peek() == END || peek() > 0xff ? unexpectedToken() : error("Bad escaped character");
    }
    at++;
    return "\"\\/\b\f\n\r\t".charAt(index);
  }

  private Object word(String spelling, Object value) {
    for (int i = 0; i < spelling.length(); i++) {
      if (!skip(spelling.charAt(i))) {
        throw unexpectedToken();
      }
    }
    return value;
  }

  private Object number() {
    int start = at;
    boolean negative = skip('-');
    if (!skip('0')) {
      digits("No number after minus sign");
    } else if (isDigit(peek())) {
      throw unexpectedToken();
    }
    int wholeEnd = at;
    if (skip('.')) {
      digits("Unterminated fractional number");
    }
    if (skip('e') || skip('E')) {
      if (!skip('+')) {
        skip('-');
      }
      digits("Exponent part is missing a number");
    }
    if (at > wholeEnd || at - start > DIGITS_IN_AN_INT) {
      return Numbers.of(DecimalReader.read(text, start, at));
    }
    int whole = 0;
    for (int i = negative ? start + 1 : start; i < at; i++) {
      whole = whole * 10 + (text.charAt(i) - '0');
    }
    return negative ? Numbers.of(-(double) whole) : whole;
  }

  private void digits(String complaint) {
    if (!isDigit(peek())) {
      throw error(complaint);
    }
    while (isDigit(peek())) {
      at++;
    }
  }

  JsException error(String complaint) {
    return Errors.syntaxError("%s in JSON at position %s", complaint, at);
  }

  JsException unexpectedToken() {
    int c = peek();
    if (c == END) {
      return Errors.syntaxError("Unexpected end of JSON input");
    }
    if (c == '"' || c == '-' || isDigit(c)) {
      return error(c == '"' ? "Unexpected string" : "Unexpected number");
    }
    if (List.of("undefined", "NaN", "Infinity", "[object Object]").contains(text)) {
      return Errors.syntaxError("\"%s\" is not valid JSON", text);
    }
    boolean isLong = text.length() > 2 * CONTEXT;
    boolean cutsStart = isLong && at >= CONTEXT;
    boolean cutsEnd = isLong && at < text.length() - CONTEXT;
    return Errors.syntaxError(
        "Unexpected token '%s', %s\"%s\"%s is not valid JSON",
        String.valueOf((char) c),
        cutsStart ? "..." : "",
        text.substring(cutsStart ? at - CONTEXT : 0, cutsEnd ? at + CONTEXT : text.length()),
        cutsEnd ? "..." : "");
  }

  /** Reads the character if it comes next, with no space before it. */
  boolean skip(char c) {
    if (peek() != c) {
      return false;
    }
    at++;
    return true;
  }

  private int peek() {
    return at < text.length() ? text.charAt(at) : END;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
