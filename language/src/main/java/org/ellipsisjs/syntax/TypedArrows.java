package org.ellipsisjs.syntax;

import java.util.List;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The types in the head of an arrow function, which is first read as an expression. Nothing but a
 * type is ever read twice.
 */
final class TypedArrows extends Productions {
  /** The body of an arrow that was tried, and where its {@code =>} is. */
  private record Spare(int arrow, FunctionSyntax function) {}

  /** Where the last assignment expression started. No arrow starts anywhere else. */
  int assignmentStart = -1;

  /** The same, if the colon of a conditional may end that expression. */
  int consequentStart = -1;

  /** Where the last annotated item of a parenthesis started. */
  private int lastAnnotated = -1;

  private @Nullable Spare spare;

  TypedArrows(Grammar grammar) {
    super(grammar);
  }

  /** What follows an item of a parenthesis only if that is a parameter. */
  Expression annotated(Expression item, TypeSyntax syntax) {
    if (!at(Token.COLON) && !at(Token.QUESTION)) {
      return item;
    }
    ParseError earlier = grammar.cover.takeDeferred();
    ParseError unlessArrow = earlier != null ? earlier : expected("')'");
    syntax.annotation(Token.QUESTION);
    Expression parameter = item;
    if (item instanceof Expression.Spread) {
      grammar.cover.noteSpread(item.start());
    } else if (eat(Token.ASSIGN)) {
      Pattern target = grammar.cover.toTarget(item, CoverGrammar.INVALID_TARGET);
      Expression value = grammar.expressions.assignment(true);
      parameter = new Expression.Assignment(item.start(), end(), null, target, value);
    }
    grammar.cover.defer(unlessArrow);
    lastAnnotated = item.start();
    return parameter;
  }

  /** At {@code <}: a generic arrow, or an operand with an assertion. Null if it is neither. */
  @Nullable Expression afterAngle(TypeSyntax syntax) {
    int start = lexer.start;
    if (start != assignmentStart || !syntax.arrowTypeParameters()) {
      return syntax.assertion() ? grammar.expressions.unary() : null;
    }
    return grammar.primaries.parenthesized(start);
  }

  /**
   * At a colon after a parenthesis. Null if that starts no return type.
   *
   * @param isAmbiguous whether the colon could as well be that of a conditional
   */
  @Nullable Expression afterParenthesis(
      int start, List<Expression> items, boolean isAmbiguous, TypeSyntax syntax) {
    int close = end();
    if (!syntax.arrowReturnType()) {
      return null;
    }
    if (!isAmbiguous || items.stream().anyMatch(item -> item.start() == lastAnnotated)) {
      return grammar.functions.arrowHead(start, items, false);
    }
    ParseError deferred = grammar.cover.takeDeferred();
    Expression arrow = tryArrow(start, items);
    if (arrow == null) {
      grammar.cover.restore(deferred);
      lexer.resumeAt(close);
    }
    return arrow;
  }

  /**
   * In {@code a ? (b) : c => d} the arrow starts at {@code (b)} only if another colon follows. Its
   * body is the same either way, so that is kept for the other reading.
   */
  private @Nullable Expression tryArrow(int start, List<Expression> items) {
    Parameters parameters;
    try {
      parameters = grammar.cover.toParameters(items);
    } catch (ParseError noParameters) {
      return null;
    }
    int arrow = lexer.start;
    lexer.next();
    consequentStart = lexer.start;
    FunctionSyntax function = grammar.functions.arrowBody(start, parameters);
    if (!at(Token.COLON)) {
      spare = new Spare(arrow, function);
      return null;
    }
    grammar.functions.rejectSuspensionSince(start);
    return FunctionParser.asExpression(function);
  }

  /** The function whose body follows the current {@code =>}, if that has been read. */
  @Nullable FunctionSyntax takeSpare() {
    Spare kept = spare;
    return kept != null && kept.arrow == lexer.start ? kept.function : null;
  }
}
