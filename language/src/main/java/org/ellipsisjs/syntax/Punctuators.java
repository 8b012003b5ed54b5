package org.ellipsisjs.syntax;

/** Scans the longest punctuator at a cursor. https://tc39.es/ecma262/#sec-punctuators */
final class Punctuators {
  private Punctuators() {}

  static Token scan(SourceCursor in) {
    int first = in.current();
    in.position++;
    return switch (first) {
      case '(' -> Token.LEFT_PAREN;
      case ')' -> Token.RIGHT_PAREN;
      case '{' -> Token.LEFT_BRACE;
      case '}' -> Token.RIGHT_BRACE;
      case '[' -> Token.LEFT_BRACKET;
      case ']' -> Token.RIGHT_BRACKET;
      case ';' -> Token.SEMICOLON;
      case ',' -> Token.COMMA;
      case ':' -> Token.COLON;
      case '~' -> Token.TILDE;
      case '.' -> dot(in);
      case '?' -> question(in);
      case '>' -> greater(in);
      case '=' ->
          in.skip('=')
              ? equalsOr(in, Token.STRICT_EQUAL, Token.EQUAL)
              : in.skip('>') ? Token.ARROW : Token.ASSIGN;
      case '!' -> in.skip('=') ? equalsOr(in, Token.STRICT_NOT_EQUAL, Token.NOT_EQUAL) : Token.NOT;
      case '+' -> in.skip('+') ? Token.INCREMENT : equalsOr(in, Token.PLUS_ASSIGN, Token.PLUS);
      case '-' -> in.skip('-') ? Token.DECREMENT : equalsOr(in, Token.MINUS_ASSIGN, Token.MINUS);
      case '*' ->
          in.skip('*')
              ? equalsOr(in, Token.STAR_STAR_ASSIGN, Token.STAR_STAR)
              : equalsOr(in, Token.STAR_ASSIGN, Token.STAR);
      case '&' ->
          in.skip('&')
              ? equalsOr(in, Token.AND_ASSIGN, Token.AND)
              : equalsOr(in, Token.AMPERSAND_ASSIGN, Token.AMPERSAND);
      case '|' ->
          in.skip('|')
              ? equalsOr(in, Token.OR_ASSIGN, Token.OR)
              : equalsOr(in, Token.BAR_ASSIGN, Token.BAR);
      case '<' ->
          in.skip('<')
              ? equalsOr(in, Token.LEFT_SHIFT_ASSIGN, Token.LEFT_SHIFT)
              : equalsOr(in, Token.LESS_OR_EQUAL, Token.LESS);
      case '/' -> equalsOr(in, Token.SLASH_ASSIGN, Token.SLASH);
      case '%' -> equalsOr(in, Token.PERCENT_ASSIGN, Token.PERCENT);
      case '^' -> equalsOr(in, Token.CARET_ASSIGN, Token.CARET);
      default -> throw in.illegalToken(in.position - 1);
    };
  }

  private static Token equalsOr(SourceCursor in, Token withEquals, Token without) {
    return in.skip('=') ? withEquals : without;
  }

  private static Token dot(SourceCursor in) {
    if (in.current() == '.' && in.ahead(1) == '.') {
      in.position += 2;
      return Token.ELLIPSIS;
    }
    return Token.DOT;
  }

  private static Token question(SourceCursor in) {
    if (in.skip('?')) {
      return equalsOr(in, Token.COALESCE_ASSIGN, Token.COALESCE);
    }
    // In a?.5:b the dot belongs to the number.
    return !Characters.isDigit(in.ahead(1)) && in.skip('.') ? Token.QUESTION_DOT : Token.QUESTION;
  }

  private static Token greater(SourceCursor in) {
    if (!in.skip('>')) {
      return equalsOr(in, Token.GREATER_OR_EQUAL, Token.GREATER);
    }
    return in.skip('>')
        ? equalsOr(in, Token.UNSIGNED_SHIFT_ASSIGN, Token.UNSIGNED_SHIFT)
        : equalsOr(in, Token.RIGHT_SHIFT_ASSIGN, Token.RIGHT_SHIFT);
  }
}
