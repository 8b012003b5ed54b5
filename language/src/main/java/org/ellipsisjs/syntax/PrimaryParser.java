package org.ellipsisjs.syntax;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.ArrayLiteral;
import org.ellipsisjs.syntax.tree.Expression.BooleanLiteral;
import org.ellipsisjs.syntax.tree.Expression.Elision;
import org.ellipsisjs.syntax.tree.Expression.NullLiteral;
import org.ellipsisjs.syntax.tree.Expression.Sequence;
import org.ellipsisjs.syntax.tree.Expression.Spread;
import org.ellipsisjs.syntax.tree.Expression.This;
import org.ellipsisjs.syntax.tree.ParseError;

/** https://tc39.es/ecma262/#sec-primary-expression */
final class PrimaryParser extends Productions {
  PrimaryParser(Grammar grammar) {
    super(grammar);
  }

  Expression primary() {
    return switch (lexer.token) {
      case IDENTIFIER ->
          grammar.functions.atAsyncFunction()
              ? grammar.functions.expression()
              : grammar.identifiers.meaningOf(grammar.identifiers.reference());
      case STRING -> grammar.literals.string();
      case NUMBER, BIGINT -> grammar.literals.numeric();
      case THIS -> consumed(new This(lexer.start, lexer.end));
      case NULL -> consumed(new NullLiteral(lexer.start, lexer.end));
      case TRUE, FALSE -> consumed(new BooleanLiteral(lexer.start, lexer.end, at(Token.TRUE)));
      case LEFT_PAREN -> parenthesized(lexer.start);
      case LEFT_BRACKET -> arrayLiteral();
      case LEFT_BRACE -> grammar.properties.objectLiteral();
      case FUNCTION -> grammar.functions.expression();
      case TEMPLATE -> grammar.literals.template(lexer.start, null);
      case SLASH, SLASH_ASSIGN -> grammar.literals.regExp();
      default -> uncommon();
    };
  }

  private Expression uncommon() {
    Expression added = types != null && at(Token.LESS) ? grammar.arrows.afterAngle(types) : null;
    if (added == null && additions != null) {
      added = additions.primary();
    }
    if (added != null) {
      return added;
    } else if (at(Token.CLASS)) {
      return grammar.classes.expression();
    }
    throw expected("an expression");
  }

  /** An item of a parenthesis that may be an arrow's parameters. */
  Expression parameter() {
    Expression item = element(true);
    return types == null ? item : grammar.arrows.annotated(item, types);
  }

  private Expression consumed(Expression keyword) {
    lexer.next();
    return keyword;
  }

  /** An item of an array literal, an argument list or what may be an arrow's parameters. */
  Expression element(boolean mayBecomePattern) {
    int start = lexer.start;
    boolean spreads = eat(Token.ELLIPSIS);
    Expression value =
        mayBecomePattern
            ? grammar.expressions.assignmentOrPattern(true)
            : grammar.expressions.assignment(true);
    if (!spreads) {
      return value;
    }
    grammar.cover.noteSpread(start);
    return new Spread(start, end(), value);
  }

  private Expression arrayLiteral() {
    int start = lexer.start;
    lexer.next();
    List<Expression> elements = new ArrayList<>();
    while (!eat(Token.RIGHT_BRACKET)) {
      elements.add(at(Token.COMMA) ? new Elision(lexer.start, lexer.start) : element(true));
      expectSeparator(Token.RIGHT_BRACKET);
    }
    return new ArrayLiteral(start, end(), List.copyOf(elements));
  }

  /**
   * https://tc39.es/ecma262/#prod-CoverParenthesizedExpressionAndArrowParameterList
   *
   * @param start is before the parenthesis if type parameters are
   */
  Expression parenthesized(int start) {
    boolean mayBeArrow = start == grammar.arrows.assignmentStart;
    boolean inConsequent = start == grammar.arrows.consequentStart;
    lexer.next();
    grammar.functions.noteGroup();
    int innerStart = lexer.start;
    List<Expression> items = new ArrayList<>();
    ParseError unlessArrow = null;
    do {
      if (unlessArrow == null && (at(Token.RIGHT_PAREN) || at(Token.ELLIPSIS))) {
        unlessArrow = expected("an expression");
      }
      if (!at(Token.RIGHT_PAREN)) {
        items.add(parameter());
      }
    } while (eat(Token.COMMA));
    int innerEnd = end();
    expect(Token.RIGHT_PAREN);
    if (at(Token.ARROW)) {
      return grammar.functions.arrowHead(start, items, false);
    }
    if (types != null && mayBeArrow && at(Token.COLON)) {
      Expression arrow =
          grammar.arrows.afterParenthesis(start, items, inConsequent && unlessArrow == null, types);
      if (arrow != null) {
        return arrow;
      }
    }
    if (unlessArrow != null) {
      throw unlessArrow;
    }
    Expression inner =
        items.size() == 1 ? items.get(0) : new Sequence(innerStart, innerEnd, List.copyOf(items));
    grammar.cover.noteParenthesized(inner);
    return inner;
  }
}
