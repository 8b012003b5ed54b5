package org.ellipsisjs.syntax;

import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.Syntax;
import org.jspecify.annotations.Nullable;

/** The base of each part of the parser: consuming tokens, and reporting those that do not fit. */
abstract class Productions {
  static final String ESCAPED_KEYWORD = "Keyword must not contain escaped characters";

  final Grammar grammar;
  final Lexer lexer;

  // Both are null for JavaScript.
  final @Nullable TypeSyntax types;
  final @Nullable Additions additions;

  Productions(Grammar grammar) {
    this.grammar = grammar;
    this.lexer = grammar.lexer;
    this.types = grammar.types;
    this.additions = grammar.additions;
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
      throw expected(token.text.isEmpty() ? "a name" : "'" + token.text + "'");
    }
  }

  final void expectWord(String keyword) {
    if (!eatWord(keyword)) {
      throw at(Token.IDENTIFIER) && lexer.word.equals(keyword)
          ? errorHere("'" + keyword + "' must not contain escaped characters")
          : expected("'" + keyword + "'");
    }
  }

  /** Consumes the comma after a list's item, which is optional only before {@code closer}. */
  final void expectSeparator(Token closer) {
    if (!at(closer) && !eat(Token.COMMA)) {
      throw expected("',' or '" + closer.text + "'");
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
      throw expected("';'");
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
    boolean isReserved =
        at(Token.IDENTIFIER) && context().isStrict && IdentifierParser.isStrictReserved(lexer.word);
    return errorHere(isReserved ? IdentifierParser.STRICT_RESERVED : lexer.unexpected());
  }

  /** JavaScript keeps V8's message, which does not say what was expected. */
  final ParseError expected(String what) {
    return additions == null ? unexpected() : lexer.expected(what);
  }
}
