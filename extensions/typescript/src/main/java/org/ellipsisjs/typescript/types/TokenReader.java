package org.ellipsisjs.typescript.types;

import org.ellipsisjs.syntax.Lexer;
import org.ellipsisjs.syntax.Token;

/** The base of each part of the grammar: consuming tokens. */
public abstract class TokenReader {
  protected final Lexer lexer;

  protected TokenReader(Lexer lexer) {
    this.lexer = lexer;
  }

  protected final boolean at(Token token) {
    return lexer.token == token;
  }

  protected final boolean eat(Token token) {
    if (lexer.token != token) {
      return false;
    }
    lexer.next();
    return true;
  }

  protected final boolean eatOnThisLine(Token token) {
    return !lexer.afterNewline && eat(token);
  }

  protected final boolean eatWord(String word) {
    return lexer.isWord(word) && eat(Token.IDENTIFIER);
  }

  /** Any word, reserved or not. */
  protected final boolean eatName() {
    return lexer.token.isIdentifierName() && eat(lexer.token);
  }

  protected final void expect(Token token) {
    if (!eat(token)) {
      throw lexer.expected(describe(token));
    }
  }

  /** The comma after a list's item, which is optional only before {@code closer}. */
  protected final void expectSeparator(Token closer) {
    if (!at(closer) && !eat(Token.COMMA)) {
      throw lexer.expected("',' or " + describe(closer));
    }
  }

  protected final void expectSemicolon() {
    if (!lexer.atStatementEnd()) {
      throw lexer.expected("';'");
    }
    eat(Token.SEMICOLON);
  }

  /** Whether the token after this one is on the same line, and of that kind. */
  protected final boolean precedes(Token token) {
    Lexer next = lexer.peek();
    return next.token == token && !next.afterNewline;
  }

  /** Whether the current word is a modifier, and no member's name. */
  protected final boolean precedesKey() {
    Lexer next = lexer.peek();
    return !next.afterNewline && (startsKey(next.token) || next.token == Token.STAR);
  }

  protected static boolean startsKey(Token token) {
    return switch (token) {
      case STRING, NUMBER, BIGINT, LEFT_BRACKET, PRIVATE_NAME -> true;
      default -> token.isIdentifierName();
    };
  }

  static String describe(Token token) {
    return switch (token) {
      case IDENTIFIER -> "a name";
      case STRING -> "a string";
      case NUMBER -> "a number";
      default -> "'" + token.text + "'";
    };
  }
}
