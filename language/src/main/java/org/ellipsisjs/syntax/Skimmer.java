package org.ellipsisjs.syntax;

import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.Sketch;
import org.jspecify.annotations.Nullable;

/**
 * Reads a function without building its tree, for its {@link Sketch}. It is the parser's fast path:
 * it takes only the usual forms, and only what is valid in strict and in sloppy code alike. At
 * anything else it gives up, and the parser decides. So it knows no error message.
 */
final class Skimmer {
  /** The parser has the limit on nesting, so it has to see what comes near that. */
  private static final int DEEPEST = 120;

  private static final class GiveUp extends RuntimeException {
    private static final long serialVersionUID = 1;

    GiveUp() {
      super(null, null, false, false);
    }
  }

  final Grammar grammar;
  final Lexer lexer;
  final @Nullable TypeSyntax types;
  final SkimmedNames names;
  final SkimmedFunctions functions;
  final SkimmedStatements statements;
  final SkimmedExpressions expressions;
  final SkimmedLiterals literals;
  CodeContext context;

  /** Where the last yield or await starts. */
  int lastSuspension = -1;

  /** How many of {@code {a = 1}} have been read that are not yet known to be in a pattern. */
  int shorthandDefaults;

  /** How many conditionals are waiting for their colon. */
  int consequents;

  /** Where the last function starts that it was asked for, if that had no body. */
  int signatureStart = -1;

  private int depth;

  /** A function before this that has no sketch contains what could not be skimmed. */
  private int gaveUpAt;

  Skimmer(Grammar grammar) {
    this.grammar = grammar;
    lexer = grammar.lexer.fork();
    context = grammar.context;
    Superset superset = grammar.sketches.superset;
    types = superset == null ? null : superset.types(lexer, grammar.headroom);
    names = new SkimmedNames(lexer.words);
    functions = new SkimmedFunctions(this);
    statements = new SkimmedStatements(this);
    expressions = new SkimmedExpressions(this);
    literals = new SkimmedLiterals(this);
  }

  /** Null if it gives up. The functions in it that it has finished keep their sketches. */
  @Nullable Sketch skim(int start, @Nullable String ownName, CodeContext own) {
    if (start < gaveUpAt) {
      return null;
    }
    context = own.copy();
    depth = 0;
    consequents = 0;
    signatureStart = -1;
    lastSuspension = -1;
    shorthandDefaults = 0;
    names.clear();
    try {
      lexer.resumeAt(start);
      functions.outermost(ownName == null ? null : lexer.words.find(ownName));
    } catch (GiveUp | ParseError unusual) {
      gaveUpAt = lexer.start;
    }
    return grammar.sketches.at(start);
  }

  static void require(boolean usual) {
    if (!usual) {
      throw new GiveUp();
    }
  }

  void descend() {
    require(++depth < DEEPEST);
    grammar.headroom.step();
  }

  void ascend() {
    depth--;
  }
}
