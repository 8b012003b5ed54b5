package org.ellipsisjs.syntax;

import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.ParseError;
import org.jspecify.annotations.Nullable;

/**
 * Holds one token at a time. It reads nothing beyond that token, so the parser can have a slash
 * read again as a regular expression, or a brace as the continuation of a template.
 * https://tc39.es/ecma262/#sec-ecmascript-language-lexical-grammar
 */
final class Lexer {
  private final SourceCursor in;
  private final WordTable words;
  private final boolean allowsHtmlComments;
  private @Nullable Lexer scout;

  final NumberScanner numbers;
  final StringScanner strings;

  Token token = Token.END;
  int start;
  int end;
  int previousEnd;
  boolean afterNewline;

  /** The text of an identifier, keyword or private name. */
  String word = "";

  boolean wordHasEscape;

  Lexer(String text, boolean allowsHtmlComments) {
    this(text, allowsHtmlComments, new WordTable());
    if (text.startsWith("#!")) {
      skipLine();
    }
  }

  private Lexer(String text, boolean allowsHtmlComments, WordTable words) {
    this.in = new SourceCursor(text);
    this.allowsHtmlComments = allowsHtmlComments;
    this.words = words;
    this.numbers = new NumberScanner(in);
    this.strings = new StringScanner(in);
  }

  void next() {
    previousEnd = end;
    skipTrivia();
    start = in.position;
    token = scan();
    end = in.position;
  }

  /** A lexer on the following token. It may be advanced, and is valid until the next peek. */
  Lexer peek() {
    if (scout == null) {
      scout = new Lexer(in.text, allowsHtmlComments, words);
    }
    scout.in.position = end;
    scout.end = end;
    scout.next();
    return scout;
  }

  /** Whether the token is this contextual keyword, which may not be spelt with escapes. */
  boolean isWord(String keyword) {
    return token == Token.IDENTIFIER && word.equals(keyword) && !wordHasEscape;
  }

  private Token scan() {
    int c = in.codePoint();
    if (Characters.isIdentifierStart(c) || c == '\\') {
      return scanWord();
    }
    if (Characters.isDigit(c) || (c == '.' && Characters.isDigit(in.ahead(1)))) {
      return numbers.scan();
    }
    return switch (c) {
      case SourceCursor.END -> Token.END;
      case '"', '\'' -> {
        strings.scanString();
        yield Token.STRING;
      }
      case '`' -> {
        in.position++;
        strings.scanTemplatePiece();
        yield Token.TEMPLATE;
      }
      case '#' -> scanPrivateName();
      default -> Punctuators.scan(in);
    };
  }

  private Token scanPrivateName() {
    in.position++;
    if (!Characters.isIdentifierStart(in.codePoint()) && in.current() != '\\') {
      throw in.illegalToken(start);
    }
    scanWord();
    word = words.find("#" + word).text();
    return Token.PRIVATE_NAME;
  }

  private Token scanWord() {
    int first = in.position;
    int hash = 0;
    int c = in.current();
    while (Characters.isAsciiIdentifierPart(c)) {
      hash = hash * 31 + c;
      in.position++;
      c = in.current();
    }
    wordHasEscape = false;
    WordTable.Word found =
        c == '\\' || c >= 0x80
            ? words.find(scanUnicodeWord(first))
            : words.find(in.text, first, in.position, hash);
    word = found.text();
    return wordHasEscape && found.token().isKeyword() ? Token.ESCAPED_KEYWORD : found.token();
  }

  private String scanUnicodeWord(int first) {
    StringBuilder text = new StringBuilder(in.since(first));
    while (true) {
      int at = in.position;
      int c = in.codePoint();
      if (in.skip('\\')) {
        if (!in.skip('u')) {
          throw in.error("Invalid Unicode escape sequence", at);
        }
        c = in.unicodeEscape(at);
        if (!(at == first ? Characters.isIdentifierStart(c) : Characters.isIdentifierPart(c))) {
          throw in.error("Invalid Unicode escape sequence", at);
        }
        wordHasEscape = true;
      } else if (Characters.isIdentifierPart(c)) {
        in.position += Character.charCount(c);
      } else {
        return text.toString();
      }
      text.appendCodePoint(c);
    }
  }

  /** Reads the current closing brace again, as the start of a template's next piece. */
  void rescanAsTemplate() {
    strings.scanTemplatePiece();
    token = Token.TEMPLATE;
    end = in.position;
  }

  /** Reads the current slash again, as the start of a regular expression. */
  Expression.RegExpLiteral rescanAsRegExp() {
    in.position = start + 1;
    boolean inClass = false;
    boolean escaped = false;
    for (int c = in.current(); c != '/' || inClass || escaped; c = in.current()) {
      if (c == SourceCursor.END || Characters.isLineTerminator(c)) {
        throw in.error("Invalid regular expression: missing /", start);
      }
      if (!escaped && (c == '[' || c == ']')) {
        inClass = c == '[';
      }
      escaped = !escaped && c == '\\';
      in.position++;
    }
    String pattern = in.since(start + 1);
    int flagsStart = ++in.position;
    while (Characters.isIdentifierPart(in.codePoint())) {
      in.position += Character.charCount(in.codePoint());
    }
    String flags = in.since(flagsStart);
    if (!areRegExpFlags(flags) || in.current() == '\\') {
      throw in.error("Invalid regular expression flags", flagsStart);
    }
    end = in.position;
    return new Expression.RegExpLiteral(start, end, pattern, flags);
  }

  private static boolean areRegExpFlags(String flags) {
    for (int i = 0; i < flags.length(); i++) {
      char flag = flags.charAt(i);
      if ("dgimsuvy".indexOf(flag) < 0 || flags.indexOf(flag) < i) {
        return false;
      }
    }
    return flags.indexOf('u') < 0 || flags.indexOf('v') < 0;
  }

  private void skipTrivia() {
    afterNewline = false;
    while (true) {
      int c = in.current();
      if (c > ' ' && c < 0x80) {
        if (c == '/' && in.ahead(1) == '*') {
          skipBlockComment();
        } else if (startsLineComment(c)) {
          skipLine();
        } else {
          return;
        }
      } else if (Characters.isLineTerminator(c)) {
        afterNewline = true;
        in.position++;
      } else if (c == ' ' || Characters.isWhiteSpace(c)) {
        in.position++;
      } else {
        return;
      }
    }
  }

  /** https://tc39.es/ecma262/#sec-html-like-comments */
  private boolean startsLineComment(int c) {
    return switch (c) {
      case '/' -> in.ahead(1) == '/';
      case '<' -> allowsHtmlComments && in.text.startsWith("<!--", in.position);
      case '-' ->
          allowsHtmlComments
              && (afterNewline || previousEnd == 0)
              && in.text.startsWith("-->", in.position);
      default -> false;
    };
  }

  private void skipLine() {
    for (int c = in.current();
        c != SourceCursor.END && !Characters.isLineTerminator(c);
        c = in.current()) {
      in.position++;
    }
  }

  private void skipBlockComment() {
    int close = in.text.indexOf("*/", in.position + 2);
    if (close < 0) {
      throw new ParseError("Invalid or unexpected token", in.position, in.text.length(), true);
    }
    for (int i = in.position + 2; i < close && !afterNewline; i++) {
      afterNewline = Characters.isLineTerminator(in.text.charAt(i));
    }
    in.position = close + 2;
  }
}
