package org.ellipsisjs.syntax;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Call;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.Expression.ImportCall;
import org.ellipsisjs.syntax.tree.Expression.ImportMeta;
import org.ellipsisjs.syntax.tree.Expression.Member;
import org.ellipsisjs.syntax.tree.Expression.New;
import org.ellipsisjs.syntax.tree.Expression.NewTarget;
import org.ellipsisjs.syntax.tree.Expression.OptionalChain;
import org.ellipsisjs.syntax.tree.Expression.Super;

/** https://tc39.es/ecma262/#sec-left-hand-side-expressions */
final class LeftHandSideParser extends Productions {
  LeftHandSideParser(Grammar grammar) {
    super(grammar);
  }

  Expression leftHandSide() {
    int start = lexer.start;
    Expression head = lexer.isWord("async") ? afterAsync() : head(true);
    return links(start, head, true);
  }

  private Expression head(boolean allowsCalls) {
    grammar.headroom.step();
    return switch (lexer.token) {
      case NEW -> newExpression();
      case SUPER -> superReference(allowsCalls);
      case IMPORT -> importExpression(allowsCalls);
      default -> grammar.primaries.primary();
    };
  }

  /** The word may begin a function, an arrow or a call, or be just a name. */
  private Expression afterAsync() {
    Expression async = grammar.primaries.primary();
    if (!(async instanceof Identifier) || lexer.afterNewline) {
      return async;
    }
    if (at(Token.IDENTIFIER) && lexer.peek().token == Token.ARROW) {
      return grammar.functions.arrowHead(
          async.start(), List.of(grammar.identifiers.identifier()), true);
    }
    if (!at(Token.LEFT_PAREN) && (types == null || !types.arrowTypeParameters())) {
      return async;
    }
    List<Expression> arguments = arguments(true);
    if (at(Token.ARROW) || (types != null && types.arrowReturnType())) {
      return grammar.functions.arrowHead(async.start(), arguments, true);
    }
    return new Call(async.start(), end(), async, arguments, false);
  }

  private Expression links(int start, Expression head, boolean allowsCalls) {
    Expression result = head;
    boolean inOptionalChain = false;
    while (true) {
      boolean optional = at(Token.QUESTION_DOT);
      if (optional) {
        if (!allowsCalls) {
          throw errorHere("Invalid optional chain from new expression");
        }
        inOptionalChain = true;
        lexer.next();
        if (types != null && at(Token.LESS) && types.suffix() && !at(Token.LEFT_PAREN)) {
          throw expected("'('");
        }
      }
      if (eat(Token.LEFT_BRACKET)) {
        Expression key = grammar.expressions.expression(true);
        expect(Token.RIGHT_BRACKET);
        result = new Member(start, end(), result, key, true, optional);
      } else if (allowsCalls && at(Token.LEFT_PAREN)) {
        List<Expression> arguments = arguments(false);
        result = new Call(start, end(), result, arguments, optional);
      } else if (at(Token.TEMPLATE)) {
        if (inOptionalChain) {
          throw errorHere("Invalid tagged template on optional chain");
        }
        result = grammar.literals.template(start, result);
      } else if (optional || eat(Token.DOT)) {
        Expression key = memberName(result);
        result = new Member(start, end(), result, key, false, optional);
      } else if (types == null || !types.suffix()) {
        return inOptionalChain ? new OptionalChain(start, end(), result) : result;
      }
    }
  }

  private Expression memberName(Expression object) {
    if (!at(Token.PRIVATE_NAME)) {
      return grammar.identifiers.identifierName();
    }
    if (object instanceof Super) {
      throw errorHere("Unexpected private field");
    }
    return grammar.identifiers.privateName();
  }

  List<Expression> arguments(boolean mayBeParameters) {
    expect(Token.LEFT_PAREN);
    List<Expression> arguments = new ArrayList<>();
    while (!eat(Token.RIGHT_PAREN)) {
      arguments.add(
          mayBeParameters ? grammar.primaries.parameter() : grammar.primaries.element(false));
      if (!at(Token.RIGHT_PAREN) && !eat(Token.COMMA)) {
        throw errorHere("missing ) after argument list");
      }
    }
    return List.copyOf(arguments);
  }

  private Expression newExpression() {
    int start = lexer.start;
    lexer.next();
    if (eat(Token.DOT)) {
      expectWord("target");
      if (!context().allowsNewTarget()) {
        throw errorSince("new.target expression is not allowed here", start);
      }
      return new NewTarget(start, end());
    }
    boolean mayHaveBody = grammar.legacy.mayHaveBody(start);
    Expression callee = links(lexer.start, head(false), false);
    List<Expression> arguments = at(Token.LEFT_PAREN) ? arguments(false) : List.of();
    if (mayHaveBody) {
      arguments = grammar.legacy.withBody(arguments);
    }
    return new New(start, end(), callee, arguments);
  }

  private Expression superReference(boolean allowsCalls) {
    Super keyword = new Super(lexer.start, lexer.end);
    lexer.next();
    boolean allowed =
        switch (lexer.token) {
          case DOT, LEFT_BRACKET -> context().allowsSuperProperty();
          case LEFT_PAREN -> allowsCalls && context().allowsSuperCall();
          default -> false;
        };
    if (!allowed) {
      throw error("'super' keyword unexpected here", keyword);
    }
    return keyword;
  }

  private Expression importExpression(boolean allowsCalls) {
    int start = lexer.start;
    lexer.next();
    if (eat(Token.DOT)) {
      expectWord("meta");
      if (!grammar.isModule) {
        throw errorSince("Cannot use 'import.meta' outside a module", start);
      }
      return new ImportMeta(start, end());
    }
    if (!at(Token.LEFT_PAREN)) {
      throw grammar.isModule
          ? unexpected()
          : errorSince("Cannot use import statement outside a module", start);
    }
    if (!allowsCalls) {
      throw errorSince("Cannot use new with import", start);
    }
    lexer.next();
    if (at(Token.RIGHT_PAREN)) {
      throw errorHere("import() requires a specifier");
    }
    Expression specifier = grammar.expressions.assignment(true);
    Expression options = null;
    if (eat(Token.COMMA) && !at(Token.RIGHT_PAREN)) {
      options = grammar.expressions.assignment(true);
      eat(Token.COMMA);
    }
    expect(Token.RIGHT_PAREN);
    return new ImportCall(start, end(), specifier, options);
  }
}
