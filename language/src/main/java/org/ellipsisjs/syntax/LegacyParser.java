package org.ellipsisjs.syntax;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Statement.Block;
import org.ellipsisjs.syntax.tree.Statement.Break;
import org.ellipsisjs.syntax.tree.Statement.Catch;
import org.ellipsisjs.syntax.tree.Statement.If;
import org.ellipsisjs.syntax.tree.Statement.Labelled;
import org.ellipsisjs.syntax.tree.Statement.Throw;
import org.ellipsisjs.syntax.tree.Statement.Try;

/**
 * The syntax that Nashorn and Rhino add. It takes only text that the standard grammar refuses, so
 * it changes the meaning of no program.
 */
final class LegacyParser extends Productions {
  /** No identifier can be spelt so. */
  private static final String CAUGHT = "%caught";

  /** Where a class's heritage starts. The brace after that is the class's own. */
  private int heritageStart = -1;

  LegacyParser(Grammar grammar) {
    super(grammar);
  }

  void noteHeritage() {
    heritageStart = lexer.start;
  }

  /** For just after a {@code new} that started there. False if it ends at a class's brace. */
  boolean mayHaveBody(int start) {
    if (start == heritageStart) {
      noteHeritage();
      return false;
    }
    return grammar.isLegacy;
  }

  /** {@code new Runnable() { run: ... }} passes the object as a last argument. */
  List<Expression> withBody(List<Expression> arguments) {
    if (!at(Token.LEFT_BRACE) || (lexer.afterNewline && !isNoBlock())) {
      return arguments;
    }
    List<Expression> all = new ArrayList<>(arguments);
    all.add(grammar.properties.objectLiteral());
    return List.copyOf(all);
  }

  /** A function with no name may be a statement, and so the value of a script. */
  Statement namelessFunction() {
    int start = lexer.start;
    Expression function = grammar.functions.expression();
    eat(Token.SEMICOLON);
    return new Statement.ExpressionStatement(start, end(), function);
  }

  /** On a new line the brace may start a block, but no block starts with a nameless function. */
  private boolean isNoBlock() {
    Lexer ahead = lexer.peek();
    if (ahead.token != Token.IDENTIFIER && ahead.token != Token.STRING) {
      return false;
    }
    for (Token expected : List.of(Token.COLON, Token.FUNCTION, Token.LEFT_PAREN)) {
      ahead.next();
      if (ahead.token != expected) {
        return false;
      }
    }
    return true;
  }

  /**
   * {@code catch (e if test) {...}} and the clauses after it, from the {@code if} on. They become
   * one clause, which throws the value into each in turn, and onwards if none takes it.
   */
  Catch conditionalCatches(int start, Pattern first) {
    String label = CAUGHT + start;
    List<Statement> steps = new ArrayList<>();
    Pattern parameter = first;
    int from = start;
    boolean conditional;
    while (true) {
      conditional = eat(Token.IF);
      steps.add(clause(from, parameter, conditional, label));
      if (!conditional || !at(Token.CATCH)) {
        break;
      }
      from = lexer.start;
      lexer.next();
      expect(Token.LEFT_PAREN);
      parameter = grammar.bindings.target();
    }
    if (conditional) {
      steps.add(rethrow(from));
    }
    Statement all = new Labelled(start, end(), label, new Block(start, end(), List.copyOf(steps)));
    return new Catch(
        start, end(), new Identifier(start, start, CAUGHT), new Block(start, end(), List.of(all)));
  }

  private Statement clause(int start, Pattern parameter, boolean conditional, String label) {
    Expression test = conditional ? grammar.expressions.expression(true) : null;
    expect(Token.RIGHT_PAREN);
    Block body = grammar.statements.block();
    if (test != null) {
      Block taken = new Block(body.start(), end(), List.of(body, new Break(end(), end(), label)));
      body =
          new Block(test.start(), end(), List.of(new If(test.start(), end(), test, taken, null)));
    }
    Block raise = new Block(start, start + 1, List.of(rethrow(start)));
    return new Try(start, end(), raise, new Catch(start + 1, end(), parameter, body), null);
  }

  private static Statement rethrow(int at) {
    return new Throw(at, at + 1, new Identifier(at, at + 1, CAUGHT));
  }
}
