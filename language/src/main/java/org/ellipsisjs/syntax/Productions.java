package org.ellipsisjs.syntax;

import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.Syntax;

/** The base of each part of the parser: consuming tokens, and reporting those that do not fit. */
abstract class Productions {
  static final String ESCAPED_KEYWORD = "Keyword must not contain escaped characters";

  final Grammar grammar;
  final Lexer lexer;

  Productions(Grammar grammar) {
    this.grammar = grammar;
    this.lexer = grammar.lexer;
  }

  final CodeContext context() {
    return grammar.context;
  }

  /** Where the last consumed token ended, and with it the node that is being finished. */
  final int end() {
    return lexer.previousEnd;
  }

  final boolean at(Token token) {
    return lexer.token == token;
  }

  final boolean eat(Token token) {
    if (lexer.token != token) {
      return false;
    }
    lexer.next();
    return true;
  }

  final boolean eatWord(String keyword) {
    return lexer.isWord(keyword) && eat(Token.IDENTIFIER);
  }

  final void expect(Token token) {
    if (!eat(token)) {
      throw unexpected();
    }
  }

  final void expectWord(String keyword) {
    if (!eatWord(keyword)) {
      throw at(Token.IDENTIFIER) && lexer.word.equals(keyword)
          ? errorHere("'" + keyword + "' must not contain escaped characters")
          : unexpected();
    }
  }

  /** Consumes the comma after a list's item, which is optional only before {@code closer}. */
  final void expectSeparator(Token closer) {
    if (!at(closer)) {
      expect(Token.COMMA);
    }
  }

  /** https://tc39.es/ecma262/#sec-automatic-semicolon-insertion */
  final boolean atStatementEnd() {
    return lexer.atStatementEnd();
  }

  final void expectSemicolon() {
    if (!atStatementEnd()) {
      Expression.Identifier await = context().lastAwaitIdentifier;
      if (await != null && await.end() == end()) {
        throw error(
            "await is only valid in async functions and the top level bodies of modules", await);
      }
      throw unexpected();
    }
    eat(Token.SEMICOLON);
  }

  static ParseError error(String message, Syntax at) {
    return new ParseError(message, at.start(), at.end());
  }

  final ParseError errorSince(String message, int start) {
    return new ParseError(message, start, end());
  }

  final ParseError errorHere(String message) {
    return new ParseError(message, lexer.start, lexer.end, at(Token.END));
  }

  final ParseError unexpected() {
    return errorHere(
        switch (lexer.token) {
          case END -> "Unexpected end of input";
          case NUMBER, BIGINT -> "Unexpected number";
          case STRING -> "Unexpected string";
          case TEMPLATE -> "Unexpected template string";
          case ENUM -> IdentifierParser.RESERVED;
          case ESCAPED_KEYWORD -> ESCAPED_KEYWORD;
          case IDENTIFIER, PRIVATE_NAME ->
              context().isStrict && IdentifierParser.isStrictReserved(lexer.word)
                  ? IdentifierParser.STRICT_RESERVED
                  : "Unexpected identifier '" + lexer.word + "'";
          default -> "Unexpected token '" + lexer.token.text + "'";
        });
  }
}
