package org.ellipsisjs.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.ArrayLiteral;
import org.ellipsisjs.syntax.tree.Expression.Assignment;
import org.ellipsisjs.syntax.tree.Expression.Call;
import org.ellipsisjs.syntax.tree.Expression.Elision;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.Expression.Member;
import org.ellipsisjs.syntax.tree.Expression.ObjectLiteral;
import org.ellipsisjs.syntax.tree.Expression.Spread;
import org.ellipsisjs.syntax.tree.Expression.StringLiteral;
import org.ellipsisjs.syntax.tree.Expression.Super;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.PropertySyntax;
import org.ellipsisjs.syntax.tree.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * Turns what was parsed as an expression into an assignment target or an arrow's parameters, once a
 * later token shows that it is one. No text is ever parsed twice.
 * https://tc39.es/ecma262/#sec-syntactic-grammar
 */
final class CoverGrammar extends Productions {
  static final String INVALID_TARGET = "Invalid destructuring assignment target";
  static final String REST_NOT_LAST = "Rest element must be last element";
  static final String REST_PARAMETER_NOT_LAST = "Rest parameter must be last formal parameter";
  static final String REST_WITH_DEFAULT = "Rest parameter may not have a default initializer";
  static final String REST_NOT_IDENTIFIER =
      "`...` must be followed by an identifier in declaration contexts";

  // What the tree does not record, by start offset from where the parse began.
  private final int base = lexer.start;
  private final BitSet parenthesized = new BitSet();
  private final BitSet spreadsBeforeComma = new BitSet();

  /** The first error in the current literal that would not be one in a pattern. */
  private @Nullable ParseError deferred;

  CoverGrammar(Grammar grammar) {
    super(grammar);
  }

  void noteParenthesized(Expression expression) {
    parenthesized.set(expression.start() - base);
  }

  /** Call just after a spread element or property. */
  void noteSpread(int start) {
    if (at(Token.COMMA)) {
      spreadsBeforeComma.set(start - base);
    }
  }

  void defer(@Nullable ParseError error) {
    if (deferred == null) {
      deferred = error;
    }
  }

  @Nullable ParseError takeDeferred() {
    ParseError error = deferred;
    deferred = null;
    return error;
  }

  /** Puts back an error that was taken, ahead of any that was deferred since. */
  void restore(@Nullable ParseError earlier) {
    if (earlier != null) {
      deferred = earlier;
    }
  }

  /** Call when what was just parsed cannot become a pattern any more. */
  void confirmExpression() {
    if (deferred != null) {
      throw deferred;
    }
  }

  boolean mayBePattern(Expression expression) {
    return (expression instanceof ArrayLiteral || expression instanceof ObjectLiteral)
        && !parenthesized.get(expression.start() - base);
  }

  /** The target of {@code =}, {@code for-in} or {@code for-of}. */
  Pattern toTarget(Expression expression, String message) {
    if (mayBePattern(expression)) {
      deferred = null;
      return toPattern(expression, false);
    }
    confirmExpression();
    return toSimpleTarget(expression, true, message);
  }

  /** https://tc39.es/ecma262/#sec-static-semantics-assignmenttargettype */
  Pattern toSimpleTarget(Expression expression, boolean allowsCall, String message) {
    if (expression instanceof Identifier name) {
      grammar.identifiers.checkAssignable(name);
      return name;
    }
    if (expression instanceof Member member) {
      return member;
    }
    if (allowsCall
        && !context().isStrict
        && expression instanceof Call call
        && !(call.callee() instanceof Super)) {
      return call;
    }
    throw error(message, expression);
  }

  Parameters toParameters(List<Expression> items) {
    deferred = null;
    List<Pattern.Element> elements = new ArrayList<>();
    Pattern rest = null;
    for (Expression item : items) {
      if (item instanceof Spread spread) {
        if (spread.operand() instanceof Assignment) {
          throw error(REST_WITH_DEFAULT, spread.operand());
        }
        requireLast(spread, REST_PARAMETER_NOT_LAST);
        rest = toPattern(spread.operand(), true);
      } else {
        elements.add(toElement(item, true));
      }
    }
    return new Parameters(List.copyOf(elements), rest);
  }

  private Pattern toPattern(Expression expression, boolean binds) {
    grammar.headroom.step();
    if (mayBePattern(expression)) {
      return expression instanceof ArrayLiteral array
          ? toArrayPattern(array, binds)
          : toObjectPattern((ObjectLiteral) expression, binds);
    }
    Pattern target = toSimpleTarget(expression, false, INVALID_TARGET);
    if (binds) {
      requireBinding(target);
    }
    return target;
  }

  private Pattern.Element toElement(Expression expression, boolean binds) {
    int start = expression.start();
    if (expression instanceof Assignment assignment
        && assignment.operator() == null
        && !parenthesized.get(start - base)) {
      if (assignment.target() instanceof Call) {
        throw error(INVALID_TARGET, assignment.target());
      }
      if (binds) {
        requireBinding(assignment.target());
      }
      return new Pattern.Element(start, assignment.end(), assignment.target(), assignment.value());
    }
    Pattern target = expression instanceof Elision ? null : toPattern(expression, binds);
    return new Pattern.Element(start, expression.end(), target, null);
  }

  private Pattern toArrayPattern(ArrayLiteral array, boolean binds) {
    List<Pattern.Element> elements = new ArrayList<>();
    Pattern rest = null;
    for (Expression element : array.elements()) {
      if (element instanceof Spread spread) {
        requireLast(spread, REST_NOT_LAST);
        rest = toPattern(spread.operand(), binds);
      } else {
        elements.add(toElement(element, binds));
      }
    }
    return new Pattern.ArrayPattern(array.start(), array.end(), List.copyOf(elements), rest);
  }

  private Pattern toObjectPattern(ObjectLiteral object, boolean binds) {
    List<Pattern.Entry> entries = new ArrayList<>();
    Pattern rest = null;
    for (PropertySyntax property : object.properties()) {
      Expression value = Objects.requireNonNull(property.value());
      if (property.kind() == PropertySyntax.Kind.SPREAD) {
        if (binds && !(value instanceof Identifier)) {
          throw error(REST_NOT_IDENTIFIER, value);
        }
        rest =
            toSimpleTarget(
                value,
                false,
                "`...` must be followed by an assignable reference in assignment contexts");
        if (binds) {
          requireBinding(rest);
        }
        requireLast(property, REST_NOT_LAST);
      } else {
        Expression key =
            property.key() != null
                ? property.key()
                : new StringLiteral(property.start(), value.start(), PropertyParser.PROTO);
        entries.add(new Pattern.Entry(key, property.computed(), toElement(value, binds)));
      }
    }
    return new Pattern.ObjectPattern(object.start(), object.end(), List.copyOf(entries), rest);
  }

  private void requireLast(Syntax spread, String message) {
    if (spreadsBeforeComma.get(spread.start() - base)) {
      throw error(message, spread);
    }
  }

  /** An assignment pattern is also a binding pattern if all its targets are bare identifiers. */
  private void requireBinding(Pattern pattern) {
    BindingParser.forEachTarget(
        pattern,
        target -> {
          if (!(target instanceof Identifier)) {
            throw error("Illegal property in declaration context", target);
          }
          if (parenthesized.get(target.start() - base)) {
            throw error(INVALID_TARGET, target);
          }
        });
  }
}
