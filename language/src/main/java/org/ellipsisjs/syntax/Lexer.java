package org.ellipsisjs.syntax;

import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.ParseError;
import org.jspecify.annotations.Nullable;

/**
 * Holds one token at a time. It reads nothing beyond that token, so the parser can have a slash
 * read again as a regular expression, or a brace as the continuation of a template.
 * https://tc39.es/ecma262/#sec-ecmascript-language-lexical-grammar
 */
public final class Lexer {
  private final SourceCursor in;
  final WordTable words;
  private final boolean allowsHtmlComments;
  private @Nullable Lexer scout;

  final NumberScanner numbers;
  final StringScanner strings;

  public Token token = Token.END;
  public int start;
  public int end;
  public int previousEnd;
  public boolean afterNewline;

  /** The text of an identifier, keyword or private name. */
  public String word = "";

  WordTable.Word entry;

  boolean wordHasEscape;

  /** Whether {@code @} is a token. */
  boolean allowsAt;

  /** It takes the text to end at {@code to}. */
  public Lexer(String text, int from, int to, boolean allowsHtmlComments) {
    this(new SourceCursor(text, from, to), allowsHtmlComments, new WordTable());
  }

  private Lexer(SourceCursor in, boolean allowsHtmlComments, WordTable words) {
    this.in = in;
    this.allowsHtmlComments = allowsHtmlComments;
    this.words = words;
    this.entry = words.find("");
    this.numbers = new NumberScanner(in);
    this.strings = new StringScanner(in);
  }

  public void first() {
    end = in.position;
    if (end == 0 && in.text.startsWith("#!")) {
      skipLine();
    }
    next();
  }

  public void next() {
    previousEnd = end;
    int c = skipTrivia();
    start = in.position;
    token = Characters.isAsciiIdentifierPart(c) && !Characters.isDigit(c) ? scanWord() : scan(c);
    end = in.position;
  }

  /** Goes on as if a token had ended at the position. */
  public void resumeAt(int position) {
    in.position = position;
    end = position;
    next();
  }

  /** Another lexer on the same text, which has no token yet. */
  public Lexer fork() {
    Lexer fork = new Lexer(in.fork(), allowsHtmlComments, words);
    fork.allowsAt = allowsAt;
    return fork;
  }

  /** A lexer on the following token. It may be advanced, and is valid until the next peek. */
  public Lexer peek() {
    if (scout == null) {
      scout = fork();
    }
    scout.resumeAt(end);
    return scout;
  }

  /** Whether the token is this contextual keyword, which may not be spelt with escapes. */
  public boolean isWord(String keyword) {
    return token == Token.IDENTIFIER && word.equals(keyword) && !wordHasEscape;
  }

  public boolean atStatementEnd() {
    return token == Token.SEMICOLON
        || token == Token.RIGHT_BRACE
        || token == Token.END
        || afterNewline;
  }

  public String text() {
    return in.text;
  }

  /** The value of the current string. */
  public String stringValue() {
    return strings.value();
  }

  /** Whether the current piece of a template is its last. */
  public boolean isTemplateTail() {
    return strings.isTail;
  }

  /** Whether any token so far was this word. */
  public boolean hasRead(String name) {
    return words.contains(name);
  }

  /** An error at the current token that says what should have been there. */
  public ParseError expected(String what) {
    return new ParseError(unexpected() + ": expected " + what, start, end, token == Token.END);
  }

  String unexpected() {
    return switch (token) {
      case END -> "Unexpected end of input";
      case NUMBER, BIGINT -> "Unexpected number";
      case STRING -> "Unexpected string";
      case TEMPLATE -> "Unexpected template string";
      case ENUM -> IdentifierParser.RESERVED;
      case ESCAPED_KEYWORD -> Productions.ESCAPED_KEYWORD;
      case IDENTIFIER, PRIVATE_NAME -> "Unexpected identifier '" + word + "'";
      default -> "Unexpected token '" + token.text + "'";
    };
  }

  private Token scan(int c) {
    if (c == '\\' || (c >= 0x80 && Characters.isIdentifierStart(in.codePoint()))) {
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
      case '@' -> allowsAt && in.skip('@') ? Token.AT : Punctuators.scan(in);
      default -> Punctuators.scan(in);
    };
  }

  private Token scanPrivateName() {
    in.position++;
    if (!Characters.isIdentifierStart(in.codePoint()) && in.current() != '\\') {
      throw in.illegalToken(start);
    }
    scanWord();
    word = words.find("#" + word).text;
    return Token.PRIVATE_NAME;
  }

  private Token scanWord() {
    int first = in.position;
    char[] chars = in.chars;
    int hash = 0;
    int index = first - in.base;
    for (; index < chars.length && Characters.isAsciiIdentifierPart(chars[index]); index++) {
      hash = hash * 31 + chars[index];
    }
    in.position = index + in.base;
    int c = in.current();
    wordHasEscape = false;
    WordTable.Word found =
        c == '\\' || c >= 0x80
            ? words.find(scanUnicodeWord(first))
            : words.find(chars, first - in.base, index, hash);
    word = found.text;
    entry = found;
    return wordHasEscape && found.token.isKeyword() ? Token.ESCAPED_KEYWORD : found.token;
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
  public void rescanAsTemplate() {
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

  /** Gives the character that it stops at. */
  private int skipTrivia() {
    afterNewline = false;
    while (true) {
      int c = in.skipSpaces();
      if (c > ' ' && c < 0x80) {
        if (c == '/' && in.ahead(1) == '*') {
          skipBlockComment();
        } else if (c <= '<' && startsLineComment(c)) {
          skipLine();
        } else {
          return c;
        }
      } else if (Characters.isLineTerminator(c)) {
        afterNewline = true;
        in.position++;
      } else if (Characters.isWhiteSpace(c)) {
        in.position++;
      } else {
        return c;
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
    char[] chars = in.chars;
    int index = in.position - in.base;
    while (index < chars.length && !Characters.isLineTerminator(chars[index])) {
      index++;
    }
    in.position = index + in.base;
  }

  private void skipBlockComment() {
    int close = in.text.indexOf("*/", in.position + 2);
    if (close < 0) {
      throw new ParseError("Invalid or unexpected token", in.position, in.text.length(), true);
    }
    for (int i = in.position + 2; i < close && !afterNewline; i++) {
      afterNewline = Characters.isLineTerminator(in.chars[i - in.base]);
    }
    in.position = close + 2;
  }
}
