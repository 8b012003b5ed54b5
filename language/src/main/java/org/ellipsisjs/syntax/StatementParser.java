package org.ellipsisjs.syntax;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.ProgramSyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Statement.Block;
import org.ellipsisjs.syntax.tree.Statement.Case;
import org.ellipsisjs.syntax.tree.Statement.Catch;
import org.ellipsisjs.syntax.tree.Statement.Debugger;
import org.ellipsisjs.syntax.tree.Statement.Declaration;
import org.ellipsisjs.syntax.tree.Statement.DeclarationKind;
import org.ellipsisjs.syntax.tree.Statement.Empty;
import org.ellipsisjs.syntax.tree.Statement.ExpressionStatement;
import org.ellipsisjs.syntax.tree.Statement.If;
import org.ellipsisjs.syntax.tree.Statement.Switch;
import org.ellipsisjs.syntax.tree.Statement.Try;
import org.ellipsisjs.syntax.tree.Statement.With;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-ecmascript-language-statements-and-declarations */
final class StatementParser extends Productions {
  private static final String USE_STRICT = "use strict";

  private record Branch(int start, Expression test, Statement consequent) {}

  private final JumpParser jumps;

  StatementParser(Grammar grammar) {
    super(grammar);
    this.jumps = new JumpParser(grammar);
  }

  /** All of a script, or of the text of an eval. */
  ProgramSyntax script() {
    List<Statement> body = new ArrayList<>();
    if (additions != null) {
      additions.begin(body, false);
    }
    directives(body);
    while (!at(Token.END)) {
      addOtherThanUsing(body, "at the top level of a script");
    }
    if (additions != null) {
      additions.finish();
    }
    return new ProgramSyntax(0, lexer.end, context().isStrict, List.copyOf(body), null);
  }

  /** Adds the directive prologue to {@code body}, and returns its "use strict" if it has one. */
  @Nullable Statement directives(List<Statement> body) {
    Statement useStrict = null;
    ParseError legacyEscape = null;
    while (at(Token.STRING)) {
      if (legacyEscape == null) {
        legacyEscape = lexer.strings.escapeError;
      }
      Statement statement = substatement();
      body.add(statement);
      if (!(statement instanceof ExpressionStatement simple
          && simple.expression() instanceof Expression.StringLiteral literal)) {
        break;
      }
      if (isUseStrict(literal.value(), literal.end() - literal.start())) {
        if (legacyEscape != null) {
          throw legacyEscape;
        }
        context().isStrict = true;
        useStrict = statement;
      }
    }
    return useStrict;
  }

  /** The length of the literal shows whether it has an escape, which makes it no directive. */
  static boolean isUseStrict(String value, int length) {
    return length == USE_STRICT.length() + 2 && value.equals(USE_STRICT);
  }

  /** Adds statements and declarations to {@code body}, and consumes the token that ends them. */
  void itemsUntil(Token closer, List<Statement> body) {
    while (!eat(closer)) {
      if (additions != null && at(Token.END)) {
        throw expected("'}'");
      } else if (additions == null || !additions.item(body)) {
        body.add(item());
      }
    }
  }

  /** A statement or a declaration. */
  Statement item() {
    grammar.headroom.step();
    Statement declaration = declaration();
    return declaration != null ? declaration : statement(0, true);
  }

  @Nullable Statement declaration() {
    if (grammar.isLegacy && at(Token.FUNCTION) && lexer.peek().token == Token.LEFT_PAREN) {
      return grammar.legacy.namelessFunction();
    }
    if (at(Token.FUNCTION) || grammar.functions.atAsyncFunction()) {
      return grammar.functions.declaration(false);
    }
    if (at(Token.CLASS)) {
      return grammar.classes.declaration(false);
    }
    DeclarationKind kind = grammar.declarations.upcomingKind(false);
    return kind == null ? null : grammar.declarations.statement(kind);
  }

  private void addOtherThanUsing(List<Statement> body, String where) {
    if (additions != null && additions.item(body)) {
      return;
    }
    Statement item = item();
    if (item instanceof Declaration declaration && DeclarationParser.isUsing(declaration.kind())) {
      throw error("A using declaration is not allowed " + where, item);
    }
    body.add(item);
  }

  /** The body of a loop or the like, which cannot be a declaration. */
  Statement substatement() {
    return statement(0, false);
  }

  /** The parameters are those of {@link JumpParser#labelled}, in case a label follows. */
  Statement statement(int outerLabels, boolean allowsFunction) {
    grammar.headroom.step();
    return switch (lexer.token) {
      case LEFT_BRACE -> block();
      case VAR -> grammar.declarations.statement(DeclarationKind.VAR);
      case IF -> ifStatement();
      case FOR -> grammar.loops.forLoop();
      case WHILE -> grammar.loops.whileLoop();
      case DO -> grammar.loops.doWhileLoop();
      case RETURN -> jumps.returnStatement();
      case BREAK -> jumps.breakStatement();
      case CONTINUE -> jumps.continueStatement();
      case THROW -> jumps.throwStatement();
      case SWITCH -> switchStatement();
      case TRY -> tryStatement();
      case WITH -> withStatement();
      case SEMICOLON, DEBUGGER -> trivialStatement();
      case FUNCTION -> throw misplacedFunction();
      case CLASS -> throw unexpected();
      default -> expressionOrLabelled(outerLabels, allowsFunction);
    };
  }

  private Statement expressionOrLabelled(int outerLabels, boolean allowsFunction) {
    if (lexer.isWord("let") && startsLexicalDeclaration(lexer.peek())) {
      throw errorHere("Lexical declaration cannot appear in a single-statement context");
    }
    if (grammar.functions.atAsyncFunction()) {
      throw errorHere("Async functions can only be declared at the top level or inside a block.");
    }
    int start = lexer.start;
    if (types != null && types.typeDeclaration()) {
      return new Empty(start, end());
    }
    Expression expression = grammar.expressions.expression(true);
    if (at(Token.COLON)
        && expression instanceof Expression.Identifier label
        && label.start() == start) {
      return jumps.labelled(label, outerLabels, allowsFunction);
    }
    expectSemicolon();
    return new ExpressionStatement(start, end(), expression);
  }

  private static boolean startsLexicalDeclaration(Lexer afterLet) {
    return afterLet.token == Token.LEFT_BRACKET
        || (!afterLet.afterNewline
            && (afterLet.token == Token.IDENTIFIER || afterLet.token == Token.LEFT_BRACE));
  }

  /** A function declaration where only Annex B allows one: after a label, or as a branch. */
  Statement legacyFunction() {
    if (context().isStrict) {
      throw misplacedFunction();
    }
    if (lexer.peek().token == Token.STAR) {
      throw errorHere("Generators can only be declared at the top level or inside a block.");
    }
    return grammar.functions.declaration(false);
  }

  private ParseError misplacedFunction() {
    return errorHere(
        context().isStrict
            ? "In strict mode code, functions can only be declared at top level or inside a block."
            : "In non-strict mode code, functions can only be declared at top level, inside a block, or as the body of an if statement.");
  }

  private Statement trivialStatement() {
    int start = lexer.start;
    boolean isDebugger = eat(Token.DEBUGGER);
    expectSemicolon();
    return isDebugger ? new Debugger(start, end()) : new Empty(start, end());
  }

  Block block() {
    int start = lexer.start;
    expect(Token.LEFT_BRACE);
    List<Statement> body = new ArrayList<>();
    itemsUntil(Token.RIGHT_BRACE, body);
    return new Block(start, end(), List.copyOf(body));
  }

  /** Reads a chain of else-ifs in a loop, since generated code has very long ones. */
  private Statement ifStatement() {
    List<Branch> branches = new ArrayList<>();
    boolean hasElse;
    do {
      int start = lexer.start;
      lexer.next();
      branches.add(new Branch(start, grammar.expressions.inParentheses(), branchBody()));
      hasElse = eat(Token.ELSE);
    } while (hasElse && at(Token.IF));
    Statement result = hasElse ? branchBody() : null;
    int index = branches.size();
    do {
      Branch branch = branches.get(--index);
      result = new If(branch.start(), end(), branch.test(), branch.consequent(), result);
    } while (index > 0);
    return result;
  }

  private Statement branchBody() {
    if (!at(Token.FUNCTION)) {
      return substatement();
    }
    Statement function = legacyFunction();
    return new Block(function.start(), function.end(), List.of(function));
  }

  private Statement switchStatement() {
    int start = lexer.start;
    lexer.next();
    Expression discriminant = grammar.expressions.inParentheses();
    expect(Token.LEFT_BRACE);
    context().switchDepth++;
    List<Case> cases = new ArrayList<>();
    boolean hasDefault = false;
    while (!eat(Token.RIGHT_BRACE)) {
      if (hasDefault && at(Token.DEFAULT)) {
        throw errorHere("More than one default clause in switch statement");
      }
      hasDefault |= at(Token.DEFAULT);
      cases.add(caseClause());
    }
    context().switchDepth--;
    return new Switch(start, end(), discriminant, List.copyOf(cases));
  }

  private Case caseClause() {
    int start = lexer.start;
    Expression test = null;
    if (!eat(Token.DEFAULT)) {
      expect(Token.CASE);
      test = grammar.expressions.expression(true);
    }
    expect(Token.COLON);
    List<Statement> body = new ArrayList<>();
    while (!at(Token.CASE) && !at(Token.DEFAULT) && !at(Token.RIGHT_BRACE)) {
      addOtherThanUsing(body, "directly in a switch clause");
    }
    return new Case(start, end(), test, List.copyOf(body));
  }

  private Statement tryStatement() {
    int start = lexer.start;
    lexer.next();
    Block block = block();
    Catch handler = at(Token.CATCH) ? catchClause() : null;
    Block finalizer = eat(Token.FINALLY) ? block() : null;
    if (handler == null && finalizer == null) {
      throw errorHere("Missing catch or finally after try");
    }
    return new Try(start, end(), block, handler, finalizer);
  }

  private Catch catchClause() {
    int start = lexer.start;
    lexer.next();
    Pattern parameter = null;
    if (eat(Token.LEFT_PAREN)) {
      parameter = grammar.bindings.target();
      if (types != null) {
        types.annotation();
      }
      if (grammar.isLegacy && at(Token.IF)) {
        return grammar.legacy.conditionalCatches(start, parameter);
      }
      expect(Token.RIGHT_PAREN);
    }
    Block body = block();
    return new Catch(start, end(), parameter, body);
  }

  private Statement withStatement() {
    if (context().isStrict) {
      throw errorHere("Strict mode code may not include a with statement");
    }
    int start = lexer.start;
    lexer.next();
    Expression object = grammar.expressions.inParentheses();
    Statement body = substatement();
    return new With(start, end(), object, body);
  }
}
