package org.ellipsisjs.syntax;

import org.ellipsisjs.syntax.tree.ParseError;
import org.jspecify.annotations.Nullable;

/** Scans string literals and the pieces of templates, which share their escapes. */
final class StringScanner {
  private final SourceCursor in;

  /**
   * The last string or template piece lies between these, and is cut out only if it is asked for.
   */
  private int from;

  private int to;

  /** Null if it has nothing to decode. */
  private @Nullable String decodedValue;

  /** Whether the last template piece ended its template. */
  boolean isTail;

  /** The first escape that only a sloppy string, or only a tagged template, may contain. */
  @Nullable ParseError escapeError;

  StringScanner(SourceCursor in) {
    this.in = in;
  }

  /** The last string or template piece, with its escapes decoded. */
  String value() {
    return decodedValue == null ? in.text.substring(from, to) : decodedValue;
  }

  String raw() {
    return in.text.substring(from, to).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** https://tc39.es/ecma262/#sec-literals-string-literals */
  void scanString() {
    int start = in.position;
    int quote = in.current();
    int run = ++in.position;
    StringBuilder decoded = null;
    escapeError = null;
    for (int c = in.current(); c != quote; c = in.current()) {
      if (c == '\\') {
        if (decoded == null) {
          decoded = new StringBuilder();
        }
        decoded.append(in.text, run, in.position);
        escape(decoded, false);
        run = in.position;
        if (in.current() == SourceCursor.END
            && Characters.isLineTerminator(in.text.charAt(run - 1))) {
          throw new ParseError("Invalid or unexpected token", start, run, true);
        }
      } else if (c == '\n' || c == '\r' || c == SourceCursor.END) {
        throw in.illegalToken(start);
      } else {
        in.position++;
      }
    }
    from = start + 1;
    to = in.position;
    decodedValue = decoded == null ? null : decoded.append(in.text, run, to).toString();
    in.position++;
  }

  /** Starts just after a backtick, or after the brace that closes a substitution. */
  void scanTemplatePiece() {
    int start = in.position;
    StringBuilder decoded = new StringBuilder();
    escapeError = null;
    for (int c = in.current(); c != '`' && !(c == '$' && in.ahead(1) == '{'); c = in.current()) {
      if (c == SourceCursor.END) {
        throw new ParseError("Unexpected end of input", in.position, in.position, true);
      } else if (c == '\\') {
        templateEscape(decoded);
      } else {
        in.position++;
        if (c == '\r') {
          in.skip('\n');
        }
        decoded.append(c == '\r' ? '\n' : (char) c);
      }
    }
    from = start;
    to = in.position;
    decodedValue = decoded.toString();
    isTail = in.current() == '`';
    in.position += isTail ? 1 : 2;
  }

  private void templateEscape(StringBuilder decoded) {
    try {
      escape(decoded, true);
    } catch (ParseError error) {
      restrict(error);
    }
  }

  private void escape(StringBuilder decoded, boolean inTemplate) {
    int start = in.position++;
    int c = in.current();
    if (c == SourceCursor.END) {
      return;
    }
    in.position++;
    switch (c) {
      case 'b' -> decoded.append('\b');
      case 'f' -> decoded.append('\f');
      case 'n' -> decoded.append('\n');
      case 'r' -> decoded.append('\r');
      case 't' -> decoded.append('\t');
      case 'v' -> decoded.append((char) 0x0B);
      case 'x' ->
          decoded.append((char) in.hexDigits(2, "Invalid hexadecimal escape sequence", start));
      case 'u' -> decoded.appendCodePoint(in.unicodeEscape(start));
      case '\r' -> in.skip('\n');
      case '\n', 0x2028, 0x2029 -> {}
      default ->
          decoded.append(Characters.isDigit(c) ? digitEscape(c, start, inTemplate) : (char) c);
    }
  }

  private char digitEscape(int first, int start, boolean inTemplate) {
    if (first == '0' && !Characters.isDigit(in.current())) {
      return 0;
    }
    String where = inTemplate ? "template strings" : "strict mode";
    if (first >= '8') {
      restrict(in.error("\\8 and \\9 are not allowed in " + where + ".", start));
      return (char) first;
    }
    int code = first - '0';
    for (int more = first <= '3' ? 2 : 1;
        more > 0 && Characters.digitValue(in.current()) < 8;
        more--) {
      code = code * 8 + in.current() - '0';
      in.position++;
    }
    restrict(in.error("Octal escape sequences are not allowed in " + where + ".", start));
    return (char) code;
  }

  private void restrict(ParseError error) {
    if (escapeError == null) {
      escapeError = error;
    }
  }
}
