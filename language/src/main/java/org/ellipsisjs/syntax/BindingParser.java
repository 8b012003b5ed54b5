package org.ellipsisjs.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Pattern;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-destructuring-binding-patterns */
final class BindingParser extends Productions {
  BindingParser(Grammar grammar) {
    super(grammar);
  }

  /** Visits what a pattern finally writes to: in a binding pattern, its identifiers. */
  static void forEachTarget(@Nullable Pattern pattern, Consumer<Pattern> visitor) {
    if (pattern instanceof Pattern.ArrayPattern array) {
      for (Pattern.Element element : array.elements()) {
        forEachTarget(element.target(), visitor);
      }
      forEachTarget(array.rest(), visitor);
    } else if (pattern instanceof Pattern.ObjectPattern object) {
      for (Pattern.Entry entry : object.entries()) {
        forEachTarget(entry.element().target(), visitor);
      }
      forEachTarget(object.rest(), visitor);
    } else if (pattern != null) {
      visitor.accept(pattern);
    }
  }

  Pattern target() {
    grammar.headroom.step();
    return switch (lexer.token) {
      case LEFT_BRACKET -> arrayPattern();
      case LEFT_BRACE -> objectPattern();
      default -> grammar.identifiers.binding();
    };
  }

  private Pattern.Element element(boolean allowsIn) {
    return withInitializer(target(), allowsIn);
  }

  /** A variable or a parameter. The mark is what may precede its type. */
  Pattern.Element declared(Token mark, boolean allowsIn) {
    Pattern target = target();
    if (types != null) {
      types.annotation(mark);
    }
    return withInitializer(target, allowsIn);
  }

  private Pattern.Element withInitializer(Pattern target, boolean allowsIn) {
    Expression initializer = eat(Token.ASSIGN) ? grammar.expressions.assignment(allowsIn) : null;
    return new Pattern.Element(target.start(), end(), target, initializer);
  }

  /** Parses up to the closing parenthesis, which it leaves. */
  Parameters parameters() {
    expect(Token.LEFT_PAREN);
    List<Pattern.Element> elements = new ArrayList<>();
    if (types != null) {
      types.thisParameter();
    }
    while (!at(Token.RIGHT_PAREN)) {
      if (additions != null) {
        additions.beforeParameter();
      }
      if (at(Token.ELLIPSIS)) {
        break;
      }
      elements.add(declared(Token.QUESTION, true));
      if (!at(Token.RIGHT_PAREN) && !eat(Token.COMMA)) {
        throw errorHere("missing ) after formal parameters");
      }
    }
    return new Parameters(List.copyOf(elements), rest(CoverGrammar.REST_PARAMETER_NOT_LAST, types));
  }

  private @Nullable Pattern rest(String notLast, @Nullable TypeSyntax annotations) {
    int start = lexer.start;
    if (!eat(Token.ELLIPSIS)) {
      return null;
    }
    Pattern target = target();
    if (annotations != null) {
      annotations.annotation(Token.QUESTION);
    }
    if (at(Token.ASSIGN)) {
      throw errorHere(CoverGrammar.REST_WITH_DEFAULT);
    }
    if (at(Token.COMMA)) {
      throw errorSince(notLast, start);
    }
    return target;
  }

  private Pattern arrayPattern() {
    int start = lexer.start;
    lexer.next();
    List<Pattern.Element> elements = new ArrayList<>();
    while (!at(Token.RIGHT_BRACKET) && !at(Token.ELLIPSIS)) {
      elements.add(
          at(Token.COMMA)
              ? new Pattern.Element(lexer.start, lexer.start, null, null)
              : element(true));
      expectSeparator(Token.RIGHT_BRACKET);
    }
    Pattern rest = rest(CoverGrammar.REST_NOT_LAST, null);
    expect(Token.RIGHT_BRACKET);
    return new Pattern.ArrayPattern(start, end(), List.copyOf(elements), rest);
  }

  private Pattern objectPattern() {
    int start = lexer.start;
    lexer.next();
    List<Pattern.Entry> entries = new ArrayList<>();
    while (!at(Token.RIGHT_BRACE) && !at(Token.ELLIPSIS)) {
      entries.add(entry());
      expectSeparator(Token.RIGHT_BRACE);
    }
    Pattern rest = rest(CoverGrammar.REST_NOT_LAST, null);
    if (rest != null && !(rest instanceof Expression.Identifier)) {
      throw error(CoverGrammar.REST_NOT_IDENTIFIER, rest);
    }
    expect(Token.RIGHT_BRACE);
    return new Pattern.ObjectPattern(start, end(), List.copyOf(entries), rest);
  }

  private Pattern.Entry entry() {
    if (at(Token.IDENTIFIER) && lexer.peek().token != Token.COLON) {
      Expression key = new Expression.StringLiteral(lexer.start, lexer.end, lexer.word);
      return new Pattern.Entry(key, false, element(true));
    }
    boolean computed = at(Token.LEFT_BRACKET);
    Expression key = grammar.properties.key();
    expect(Token.COLON);
    return new Pattern.Entry(key, computed, element(true));
  }
}
