package org.ellipsisjs.syntax;

import java.util.List;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Statement.Declaration;
import org.ellipsisjs.syntax.tree.Statement.DeclarationKind;
import org.ellipsisjs.syntax.tree.Statement.DoWhile;
import org.ellipsisjs.syntax.tree.Statement.ExpressionStatement;
import org.ellipsisjs.syntax.tree.Statement.For;
import org.ellipsisjs.syntax.tree.Statement.ForEach;
import org.ellipsisjs.syntax.tree.Statement.IterationKind;
import org.ellipsisjs.syntax.tree.Statement.While;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-iteration-statements */
final class LoopParser extends Productions {
  LoopParser(Grammar grammar) {
    super(grammar);
  }

  Statement whileLoop() {
    int start = lexer.start;
    lexer.next();
    Expression test = grammar.expressions.inParentheses();
    Statement body = body();
    return new While(start, end(), test, body);
  }

  Statement doWhileLoop() {
    int start = lexer.start;
    lexer.next();
    Statement body = body();
    expect(Token.WHILE);
    Expression test = grammar.expressions.inParentheses();
    eat(Token.SEMICOLON);
    return new DoWhile(start, end(), body, test);
  }

  Statement forLoop() {
    int start = lexer.start;
    lexer.next();
    if (lexer.isWord("await") && !context().isAsync) {
      throw errorHere(IdentifierParser.RESERVED);
    }
    if (grammar.isLegacy && eatWord("each")) {
      if (fromHead(start, false) instanceof ForEach loop
          && loop.kind() == IterationKind.ENUMERATE) {
        return new ForEach(
            start,
            end(),
            IterationKind.VALUES,
            loop.declaration(),
            loop.head(),
            loop.subject(),
            loop.body());
      }
      throw errorSince("for each can only be used with for..in", start);
    }
    return fromHead(start, eatWord("await"));
  }

  private Statement fromHead(int start, boolean awaits) {
    expect(Token.LEFT_PAREN);
    DeclarationKind kind = grammar.declarations.upcomingKind(true);
    if (kind != null) {
      return afterDeclaration(start, awaits, kind);
    }
    return at(Token.SEMICOLON) && !awaits
        ? threeClauses(start, null)
        : afterExpression(start, awaits);
  }

  /** Null if the head goes on as that of a loop with three clauses. */
  private @Nullable IterationKind iterationKind(boolean awaits) {
    if (lexer.isWord("of")) {
      return awaits ? IterationKind.ASYNC_ITERATE : IterationKind.ITERATE;
    }
    if (awaits) {
      throw unexpected();
    }
    return at(Token.IN) ? IterationKind.ENUMERATE : null;
  }

  private Statement afterDeclaration(int start, boolean awaits, DeclarationKind kind) {
    int headStart = lexer.start;
    List<Pattern.Element> declarators = grammar.declarations.declarators(kind, false);
    IterationKind iteration = iterationKind(awaits);
    if (iteration == null) {
      grammar.declarations.requireInitializers(kind, declarators);
      return threeClauses(start, new Declaration(headStart, end(), kind, declarators));
    }
    boolean enumerates = iteration == IterationKind.ENUMERATE;
    String loop = enumerates ? "for-in" : awaits ? "for-await-of" : "for-of";
    if (declarators.size() > 1) {
      throw errorSince(
          "Invalid left-hand side in " + loop + " loop: Must have a single binding.", headStart);
    }
    if (enumerates && DeclarationParser.isUsing(kind)) {
      throw errorSince("Invalid 'using' in for-in loop", headStart);
    }
    Pattern.Element head = declarators.get(0);
    // https://tc39.es/ecma262/#sec-initializers-in-forin-statement-heads
    boolean mayInitialize =
        enumerates
            && kind == DeclarationKind.VAR
            && !context().isStrict
            && head.target() instanceof Expression.Identifier;
    if (head.initializer() != null && !mayInitialize) {
      throw error(loop + " loop variable declaration may not have an initializer.", head);
    }
    return forEach(start, iteration, kind, head);
  }

  private Statement afterExpression(int start, boolean awaits) {
    int headStart = lexer.start;
    boolean startsWithLet = lexer.isWord("let");
    boolean startsWithAsync = lexer.isWord("async");
    ParseError outer = grammar.cover.takeDeferred();
    Expression first = grammar.expressions.assignmentOrPattern(false);
    IterationKind iteration = iterationKind(awaits);
    if (iteration == null) {
      grammar.cover.confirmExpression();
      grammar.cover.restore(outer);
      Expression init = grammar.expressions.sequenceFrom(headStart, first, false);
      return threeClauses(start, new ExpressionStatement(headStart, end(), init));
    }
    if (startsWithLet && iteration != IterationKind.ENUMERATE) {
      throw error("The left-hand side of a for-of loop may not start with 'let'.", first);
    }
    if (startsWithAsync
        && iteration == IterationKind.ITERATE
        && first instanceof Expression.Identifier) {
      throw error("The left-hand side of a for-of loop may not be 'async'.", first);
    }
    Pattern target = grammar.cover.toTarget(first, "Invalid left-hand side in for-loop");
    grammar.cover.restore(outer);
    return forEach(start, iteration, null, new Pattern.Element(headStart, end(), target, null));
  }

  private Statement forEach(
      int start,
      IterationKind iteration,
      @Nullable DeclarationKind declaration,
      Pattern.Element head) {
    lexer.next();
    Expression subject =
        iteration == IterationKind.ENUMERATE
            ? grammar.expressions.expression(true)
            : grammar.expressions.assignment(true);
    expect(Token.RIGHT_PAREN);
    Statement body = body();
    return new ForEach(start, end(), iteration, declaration, head, subject, body);
  }

  private Statement threeClauses(int start, @Nullable Statement init) {
    expect(Token.SEMICOLON);
    Expression test = clauseUntil(Token.SEMICOLON);
    Expression update = clauseUntil(Token.RIGHT_PAREN);
    Statement body = body();
    return new For(start, end(), init, test, update, body);
  }

  private @Nullable Expression clauseUntil(Token closer) {
    Expression clause = at(closer) ? null : grammar.expressions.expression(true);
    expect(closer);
    return clause;
  }

  private Statement body() {
    context().loopDepth++;
    Statement body = grammar.statements.substatement();
    context().loopDepth--;
    return body;
  }
}
