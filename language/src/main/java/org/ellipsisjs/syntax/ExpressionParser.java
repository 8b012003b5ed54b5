package org.ellipsisjs.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.syntax.tree.BinaryOperator;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Assignment;
import org.ellipsisjs.syntax.tree.Expression.Await;
import org.ellipsisjs.syntax.tree.Expression.Binary;
import org.ellipsisjs.syntax.tree.Expression.Conditional;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.Expression.Member;
import org.ellipsisjs.syntax.tree.Expression.OptionalChain;
import org.ellipsisjs.syntax.tree.Expression.PrivateName;
import org.ellipsisjs.syntax.tree.Expression.Sequence;
import org.ellipsisjs.syntax.tree.Expression.Unary;
import org.ellipsisjs.syntax.tree.Expression.Update;
import org.ellipsisjs.syntax.tree.Expression.Yield;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Parses operators, from the comma down to the unary ones. {@code allowsIn} is the grammar's In.
 */
final class ExpressionParser extends Productions {
  private static final String INVALID_ASSIGNMENT = "Invalid left-hand side in assignment";

  ExpressionParser(Grammar grammar) {
    super(grammar);
  }

  Expression expression(boolean allowsIn) {
    int start = lexer.start;
    return sequenceFrom(start, assignment(allowsIn), allowsIn);
  }

  Expression sequenceFrom(int start, Expression first, boolean allowsIn) {
    if (!at(Token.COMMA)) {
      return first;
    }
    List<Expression> expressions = new ArrayList<>();
    expressions.add(first);
    while (eat(Token.COMMA)) {
      expressions.add(assignment(allowsIn));
    }
    return new Sequence(start, end(), List.copyOf(expressions));
  }

  Expression inParentheses() {
    expect(Token.LEFT_PAREN);
    Expression expression = expression(true);
    expect(Token.RIGHT_PAREN);
    return expression;
  }

  Expression assignment(boolean allowsIn) {
    return assignment(allowsIn, false);
  }

  /** An expression that may yet become a pattern; the caller settles its deferred error. */
  Expression assignmentOrPattern(boolean allowsIn) {
    return assignment(allowsIn, true);
  }

  private Expression assignment(boolean allowsIn, boolean mayBecomePattern) {
    if (context().isGenerator && lexer.isWord("yield")) {
      return yieldExpression(allowsIn);
    }
    CoverGrammar cover = grammar.cover;
    ParseError outer = cover.takeDeferred();
    int start = lexer.start;
    boolean inConsequent = types != null && noteStart();
    Expression result = binary(0, allowsIn);
    result =
        atConditional()
            ? conditional(start, result, allowsIn, inConsequent)
            : arrowOrAssignment(start, result, allowsIn, inConsequent);
    if (!mayBecomePattern || !cover.mayBePattern(result)) {
      cover.confirmExpression();
    }
    cover.restore(outer);
    return result;
  }

  /** Says whether the colon of a conditional may end the expression that starts here. */
  private boolean noteStart() {
    grammar.arrows.assignmentStart = lexer.start;
    return grammar.arrows.consequentStart == lexer.start;
  }

  /** Call before the last operand of an expression, which ends where that expression does. */
  void noteTail(boolean inConsequent) {
    if (inConsequent) {
      grammar.arrows.consequentStart = lexer.start;
    }
  }

  private boolean atConditional() {
    return at(Token.QUESTION) && (types == null || !types.atOptionalMark());
  }

  /** The operand itself if neither follows it. */
  private Expression arrowOrAssignment(
      int start, Expression left, boolean allowsIn, boolean inConsequent) {
    if (at(Token.ARROW)) {
      return grammar.functions.arrow(start, left, allowsIn, inConsequent);
    }
    return lexer.token.isAssignment() ? assignmentTo(start, left, allowsIn, inConsequent) : left;
  }

  private Expression assignmentTo(
      int start, Expression left, boolean allowsIn, boolean inConsequent) {
    BinaryOperator operator = lexer.token.operator;
    boolean shortCircuits = isAndOr(operator) || operator == BinaryOperator.COALESCE;
    Pattern target =
        operator == null
            ? grammar.cover.toTarget(left, INVALID_ASSIGNMENT)
            : grammar.cover.toSimpleTarget(left, !shortCircuits, INVALID_ASSIGNMENT);
    lexer.next();
    noteTail(inConsequent);
    Expression value = assignment(allowsIn);
    return new Assignment(start, end(), operator, target, value);
  }

  private Expression yieldExpression(boolean allowsIn) {
    grammar.headroom.step();
    int start = lexer.start;
    lexer.next();
    boolean delegates = !lexer.afterNewline && eat(Token.STAR);
    Expression operand = delegates || startsYieldOperand(lexer) ? assignment(allowsIn) : null;
    return noteSuspension(new Yield(start, end(), operand, delegates));
  }

  static boolean startsYieldOperand(Lexer lexer) {
    return switch (lexer.token) {
      case RIGHT_PAREN, RIGHT_BRACKET, COMMA, COLON, IN -> false;
      default -> !lexer.atStatementEnd();
    };
  }

  private Expression noteSuspension(Expression suspension) {
    context().lastSuspension = suspension;
    return suspension;
  }

  private record Choice(int start, Expression test, Expression consequent) {}

  /** Loops over a chain of alternates, so that a long one needs no deep stack. */
  private Expression conditional(
      int firstStart, Expression firstTest, boolean allowsIn, boolean inConsequent) {
    List<Choice> choices = new ArrayList<>();
    int start = firstStart;
    Expression last = firstTest;
    boolean yields;
    do {
      grammar.cover.confirmExpression();
      lexer.next();
      noteTail(types != null);
      choices.add(new Choice(start, last, assignment(true)));
      expect(Token.COLON);
      start = lexer.start;
      grammar.arrows.assignmentStart = start;
      noteTail(inConsequent);
      yields = context().isGenerator && lexer.isWord("yield");
      last = yields ? yieldExpression(allowsIn) : binary(0, allowsIn);
    } while (!yields && atConditional());
    Expression result = yields ? last : arrowOrAssignment(start, last, allowsIn, inConsequent);
    for (int i = choices.size() - 1; i >= 0; i--) {
      Choice choice = choices.get(i);
      result = new Conditional(choice.start, end(), choice.test, choice.consequent, result);
    }
    return result;
  }

  /** Parses the operators that bind tighter than {@code floor}, by precedence climbing. */
  private Expression binary(int floor, boolean allowsIn) {
    int start = lexer.start;
    Expression left = at(Token.PRIVATE_NAME) ? privateBrand(floor, allowsIn) : unary();
    int leftStart = start;
    while (true) {
      if (types != null && floor < Token.IN.precedence && types.cast()) {
        leftStart = -1;
        continue;
      }
      if (lexer.token.precedence <= floor || (!allowsIn && at(Token.IN))) {
        return left;
      }
      Token token = lexer.token;
      BinaryOperator operator = Objects.requireNonNull(token.operator);
      // A parenthesized operand starts later than the operation does.
      if (left.start() == leftStart) {
        checkLeftOperand(left, operator);
      }
      lexer.next();
      int rightFloor =
          switch (token) {
            case STAR_STAR -> token.precedence - 1;
            case COALESCE -> Token.AND.precedence;
            default -> token.precedence;
          };
      Expression right = binary(rightFloor, allowsIn);
      left = new Binary(start, end(), operator, left, right);
      leftStart = start;
    }
  }

  private void checkLeftOperand(Expression left, BinaryOperator operator) {
    if (left instanceof Binary inner) {
      if (operator == BinaryOperator.COALESCE
          ? isAndOr(inner.operator())
          : inner.operator() == BinaryOperator.COALESCE) {
        throw unexpected();
      }
    } else if (operator == BinaryOperator.EXPONENTIATE
        && (left instanceof Unary || left instanceof Await)) {
      throw new ParseError(
          "Unary operator used immediately before exponentiation expression. Parenthesis must be used to disambiguate operator precedence",
          left.start(),
          lexer.end);
    }
  }

  private static boolean isAndOr(@Nullable BinaryOperator operator) {
    return operator == BinaryOperator.AND || operator == BinaryOperator.OR;
  }

  private Expression privateBrand(int floor, boolean allowsIn) {
    if (!allowsIn || floor >= Token.IN.precedence || lexer.peek().token != Token.IN) {
      throw unexpected();
    }
    return grammar.identifiers.privateName();
  }

  Expression unary() {
    grammar.headroom.step();
    return switch (lexer.token) {
      case NOT -> prefix(UnaryOperator.NOT);
      case MINUS -> prefix(UnaryOperator.MINUS);
      case PLUS -> prefix(UnaryOperator.PLUS);
      case TILDE -> prefix(UnaryOperator.BITWISE_NOT);
      case TYPEOF -> prefix(UnaryOperator.TYPEOF);
      case VOID -> prefix(UnaryOperator.VOID);
      case DELETE -> prefix(UnaryOperator.DELETE);
      case INCREMENT, DECREMENT -> prefixUpdate();
      default ->
          context().isAsync && lexer.isWord("await")
              ? await()
              : postfix(lexer.start, grammar.leftHandSides.leftHandSide());
    };
  }

  private Expression prefix(UnaryOperator operator) {
    int start = lexer.start;
    lexer.next();
    Expression operand = unary();
    if (operator == UnaryOperator.DELETE) {
      checkDeletable(operand);
    }
    return new Unary(start, end(), operator, operand);
  }

  private void checkDeletable(Expression operand) {
    if (operand instanceof Identifier && context().isStrict) {
      throw error("Delete of an unqualified identifier in strict mode.", operand);
    }
    Expression reference = operand instanceof OptionalChain chain ? chain.chain() : operand;
    if (reference instanceof Member member && member.key() instanceof PrivateName) {
      throw error("Private fields can not be deleted", member.key());
    }
  }

  private Expression await() {
    int start = lexer.start;
    lexer.next();
    Expression operand = unary();
    return noteSuspension(new Await(start, end(), operand));
  }

  private Expression prefixUpdate() {
    int start = lexer.start;
    boolean increment = at(Token.INCREMENT);
    lexer.next();
    Pattern target =
        grammar.cover.toSimpleTarget(
            unary(), true, "Invalid left-hand side expression in prefix operation");
    return new Update(start, end(), increment, true, target);
  }

  private Expression postfix(int start, Expression operand) {
    boolean increment = at(Token.INCREMENT);
    if (!(increment || at(Token.DECREMENT)) || lexer.afterNewline) {
      return operand;
    }
    Pattern target =
        grammar.cover.toSimpleTarget(
            operand, true, "Invalid left-hand side expression in postfix operation");
    lexer.next();
    return new Update(start, end(), increment, false, target);
  }
}
