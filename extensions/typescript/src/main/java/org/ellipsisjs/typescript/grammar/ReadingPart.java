package org.ellipsisjs.typescript.grammar;

import org.ellipsisjs.syntax.CoreGrammar;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.Syntax;
import org.ellipsisjs.typescript.types.Annotations;
import org.ellipsisjs.typescript.types.TokenReader;

/** The base of each part of a {@link TypedReading}. */
abstract class ReadingPart extends TokenReader {
  final TypedReading reading;
  final CoreGrammar core;
  final Annotations types;

  ReadingPart(TypedReading reading) {
    super(reading.lexer);
    this.reading = reading;
    this.core = reading.core;
    this.types = reading.types;
  }

  /** For trees that stand for all that has been consumed since then. */
  final TreeMaker since(int start) {
    return new TreeMaker(start, lexer.previousEnd);
  }

  static ParseError error(String message, Syntax at) {
    return new ParseError(message, at.start(), at.end());
  }
}
