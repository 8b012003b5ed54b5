package org.ellipsisjs.syntax;

import java.util.List;
import java.util.Objects;
import org.ellipsisjs.syntax.SkimmedNames.Mark;

/** Skims statements and declarations. */
final class SkimmedStatements extends SkimmerPart {
  SkimmedStatements(Skimmer skimmer) {
    super(skimmer);
  }

  /** Says whether "use strict" is among them. */
  boolean directives() {
    boolean isStrict = false;
    while (at(Token.STRING)) {
      int start = lexer.start;
      int end = lexer.end;
      boolean asks = StatementParser.isUseStrict(lexer.strings.value(), end - start);
      skimmer.expressions.expression(true);
      boolean isDirective = lexer.previousEnd == end;
      semicolon();
      if (!isDirective) {
        break;
      }
      isStrict |= asks;
    }
    return isStrict;
  }

  /** Up to the closing brace, which it leaves. In a function's body, functions are like vars. */
  void items(boolean isBody) {
    while (!at(Token.RIGHT_BRACE)) {
      item(isBody);
    }
  }

  private void item(boolean inBody) {
    if (at(Token.FUNCTION) || skimmer.functions.atAsyncFunction()) {
      skimmer.descend();
      names.declare(Objects.requireNonNull(skimmer.functions.function(false)), !inBody);
      skimmer.ascend();
    } else if (at(Token.CLASS)) {
      skimmer.descend();
      names.declare(Objects.requireNonNull(skimmer.functions.classDefinition(false)), true);
      skimmer.ascend();
    } else if (at(Token.CONST) || lexer.isWord("let")) {
      declaration(false);
      semicolon();
    } else if (types == null || !types.typeDeclaration()) {
      statement();
    }
  }

  void semicolon() {
    require(lexer.atStatementEnd());
    eat(Token.SEMICOLON);
  }

  private void statement() {
    skimmer.descend();
    CodeContext context = skimmer.context;
    switch (lexer.token) {
      case LEFT_BRACE -> block(names.mark());
      case VAR -> {
        declaration(false);
        semicolon();
      }
      case IF -> ifStatement();
      case FOR -> forLoop();
      case WHILE -> {
        condition();
        loopBody();
      }
      case DO -> {
        lexer.next();
        loopBody();
        require(at(Token.WHILE));
        condition();
        eat(Token.SEMICOLON);
      }
      case RETURN, THROW -> {
        boolean returns = at(Token.RETURN);
        lexer.next();
        require(returns ? context.allowsReturn() : !lexer.afterNewline);
        if (!returns || !lexer.atStatementEnd()) {
          skimmer.expressions.expression(true);
        }
        semicolon();
      }
      case BREAK -> jump(context.loopDepth + context.switchDepth > 0, context.labels);
      case CONTINUE -> jump(context.loopDepth > 0, context.loopLabels);
      case SWITCH -> switchStatement();
      case TRY -> tryStatement();
      case SEMICOLON -> lexer.next();
      default -> expressionOrLabelled();
    }
    skimmer.ascend();
  }

  private void expressionOrLabelled() {
    require(!at(Token.FUNCTION) && !at(Token.CLASS) && !skimmer.functions.atAsyncFunction());
    String label = lexer.word;
    int end = at(Token.IDENTIFIER) && lexer.entry.isPlain() ? lexer.end : -1;
    int use = names.nextUse();
    skimmer.expressions.expression(true);
    if (lexer.previousEnd != end || !eat(Token.COLON)) {
      semicolon();
      return;
    }
    names.forgetUsesFrom(use);
    CodeContext context = skimmer.context;
    require(!context.labels.contains(label));
    context.labels.add(label);
    if (at(Token.FOR) || at(Token.WHILE) || at(Token.DO)) {
      context.loopLabels.add(label);
    }
    statement();
    context.loopLabels.remove(label);
    context.labels.remove(label);
  }

  private void jump(boolean hasTarget, List<String> labels) {
    lexer.next();
    require(lexer.atStatementEnd() ? hasTarget : labels.contains(plainName().text));
    semicolon();
  }

  private void block(Mark scope) {
    expect(Token.LEFT_BRACE);
    items(false);
    names.closeBlock(scope);
    lexer.next();
  }

  /** A keyword, and an expression in parentheses. */
  private void condition() {
    lexer.next();
    expect(Token.LEFT_PAREN);
    skimmer.expressions.expression(true);
    expect(Token.RIGHT_PAREN);
  }

  private void ifStatement() {
    do {
      condition();
      statement();
      if (!eat(Token.ELSE)) {
        return;
      }
    } while (at(Token.IF));
    statement();
  }

  private void loopBody() {
    skimmer.context.loopDepth++;
    statement();
    skimmer.context.loopDepth--;
  }

  private void forLoop() {
    lexer.next();
    boolean awaits = skimmer.context.isAsync && lexer.isWord("await") && eat(Token.IDENTIFIER);
    expect(Token.LEFT_PAREN);
    Mark scope = names.mark();
    require(!lexer.isWord("async") && !lexer.isWord("using"));
    boolean iterates;
    if (at(Token.VAR) || at(Token.CONST) || lexer.isWord("let")) {
      iterates = declaration(true);
    } else {
      iterates = !at(Token.SEMICOLON) && skimmer.expressions.loopHead();
    }
    require(!awaits || (iterates && !at(Token.IN)));
    if (!iterates) {
      expect(Token.SEMICOLON);
      clauseUntil(Token.SEMICOLON);
      clauseUntil(Token.RIGHT_PAREN);
    } else {
      if (eat(Token.IN)) {
        skimmer.expressions.expression(true);
      } else {
        lexer.next();
        skimmer.expressions.assignment(true);
      }
      expect(Token.RIGHT_PAREN);
    }
    loopBody();
    names.closeBlock(scope);
  }

  boolean atIteration() {
    return at(Token.IN) || lexer.isWord("of");
  }

  private void clauseUntil(Token closer) {
    if (!at(closer)) {
      skimmer.expressions.expression(true);
    }
    expect(closer);
  }

  private void switchStatement() {
    condition();
    expect(Token.LEFT_BRACE);
    Mark scope = names.mark();
    skimmer.context.switchDepth++;
    boolean hasDefault = false;
    while (!at(Token.RIGHT_BRACE)) {
      if (!hasDefault && eat(Token.DEFAULT)) {
        hasDefault = true;
      } else {
        expect(Token.CASE);
        skimmer.expressions.expression(true);
      }
      expect(Token.COLON);
      while (!at(Token.CASE) && !at(Token.DEFAULT) && !at(Token.RIGHT_BRACE)) {
        item(false);
      }
    }
    skimmer.context.switchDepth--;
    names.closeBlock(scope);
    lexer.next();
  }

  private void tryStatement() {
    lexer.next();
    block(names.mark());
    require(at(Token.CATCH) || at(Token.FINALLY));
    if (eat(Token.CATCH)) {
      // The block may not declare the parameter again, so one scope serves both.
      Mark scope = names.mark();
      if (eat(Token.LEFT_PAREN)) {
        names.declare(plainName(), true);
        if (types != null) {
          types.annotation();
        }
        expect(Token.RIGHT_PAREN);
      }
      block(scope);
    }
    if (eat(Token.FINALLY)) {
      block(names.mark());
    }
  }

  /** From the keyword on. Says whether it is the head of a for-in or a for-of. */
  private boolean declaration(boolean inForHead) {
    boolean isConstant = at(Token.CONST);
    boolean isLexical = !at(Token.VAR);
    lexer.next();
    boolean mayIterate = inForHead;
    do {
      boolean needsValue = isConstant || !at(Token.IDENTIFIER);
      binding(isLexical);
      annotation(Token.NOT);
      if (mayIterate && atIteration()) {
        return true;
      }
      mayIterate = false;
      require(initializer(!inForHead) || !needsValue);
    } while (eat(Token.COMMA));
    return false;
  }

  /** Says whether there is one. */
  boolean initializer(boolean allowsIn) {
    if (!eat(Token.ASSIGN)) {
      return false;
    }
    skimmer.expressions.assignment(allowsIn);
    return true;
  }

  /** A name or a pattern. */
  void binding(boolean isLexical) {
    if (at(Token.IDENTIFIER)) {
      names.declare(plainName(), isLexical);
      return;
    }
    skimmer.descend();
    boolean isArray = at(Token.LEFT_BRACKET);
    Token closer = isArray ? Token.RIGHT_BRACKET : Token.RIGHT_BRACE;
    expect(isArray ? Token.LEFT_BRACKET : Token.LEFT_BRACE);
    while (!at(closer) && !at(Token.ELLIPSIS)) {
      if (!isArray && (!at(Token.IDENTIFIER) || lexer.peek().token == Token.COLON)) {
        skimmer.literals.key();
        expect(Token.COLON);
      }
      if (!isArray || !at(Token.COMMA)) {
        binding(isLexical);
        initializer(true);
      }
      expectSeparator(closer);
    }
    if (eat(Token.ELLIPSIS)) {
      names.declare(plainName(), isLexical);
    }
    expect(closer);
    skimmer.ascend();
  }
}
