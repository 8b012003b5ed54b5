package org.ellipsisjs.syntax;

import org.jspecify.annotations.Nullable;

/** The base of each part of the {@link Skimmer}. */
abstract class SkimmerPart {
  final Skimmer skimmer;
  final Lexer lexer;
  final SkimmedNames names;
  final @Nullable TypeSyntax types;

  SkimmerPart(Skimmer skimmer) {
    this.skimmer = skimmer;
    this.lexer = skimmer.lexer;
    this.names = skimmer.names;
    this.types = skimmer.types;
  }

  static void require(boolean usual) {
    Skimmer.require(usual);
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

  final void expect(Token token) {
    require(lexer.token == token);
    lexer.next();
  }

  final void expectSeparator(Token closer) {
    if (!at(closer)) {
      expect(Token.COMMA);
    }
  }

  final boolean atParameters() {
    return at(Token.LEFT_PAREN) || (types != null && at(Token.LESS));
  }

  /** The type after a declared name, and the mark that may precede it. */
  final void annotation(Token mark) {
    if (types != null) {
      types.annotation(mark);
    }
  }

  /** Consumes an identifier that is never reserved. */
  final WordTable.Word plainName() {
    WordTable.Word name = lexer.entry;
    require(at(Token.IDENTIFIER) && name.isPlain());
    lexer.next();
    return name;
  }
}
