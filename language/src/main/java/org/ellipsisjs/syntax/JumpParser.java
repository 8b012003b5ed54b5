package org.ellipsisjs.syntax;

import java.util.List;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Statement.Break;
import org.ellipsisjs.syntax.tree.Statement.Continue;
import org.ellipsisjs.syntax.tree.Statement.Labelled;
import org.ellipsisjs.syntax.tree.Statement.Return;
import org.ellipsisjs.syntax.tree.Statement.Throw;
import org.jspecify.annotations.Nullable;

/** Parses labels, and the statements that leave another: break, continue, return and throw. */
final class JumpParser extends Productions {
  JumpParser(Grammar grammar) {
    super(grammar);
  }

  /**
   * Parses from the colon on.
   *
   * @param outerLabels how many labels stand directly before this one
   * @param allowsFunction whether the labels stand where a declaration could
   */
  Statement labelled(Expression.Identifier label, int outerLabels, boolean allowsFunction) {
    List<String> labels = context().labels;
    if (labels.contains(label.name())) {
      throw error("Label '" + label.name() + "' has already been declared", label);
    }
    expect(Token.COLON);
    labels.add(label.name());
    List<String> loopLabels = context().loopLabels;
    int outerLoopLabels = loopLabels.size();
    if (at(Token.FOR) || at(Token.WHILE) || at(Token.DO)) {
      loopLabels.addAll(labels.subList(labels.size() - 1 - outerLabels, labels.size()));
    }
    Statement body =
        allowsFunction && at(Token.FUNCTION)
            ? grammar.statements.legacyFunction()
            : grammar.statements.statement(outerLabels + 1, allowsFunction);
    loopLabels.subList(outerLoopLabels, loopLabels.size()).clear();
    labels.remove(labels.size() - 1);
    return new Labelled(label.start(), end(), label.name(), body);
  }

  Statement breakStatement() {
    int start = lexer.start;
    String label = keywordAndLabel();
    if (label == null && context().loopDepth == 0 && context().switchDepth == 0) {
      throw errorSince("Illegal break statement", start);
    }
    expectSemicolon();
    return new Break(start, end(), label);
  }

  Statement continueStatement() {
    int start = lexer.start;
    String label = keywordAndLabel();
    if (label == null && context().loopDepth == 0) {
      throw errorSince("Illegal continue statement: no surrounding iteration statement", start);
    }
    if (label != null && !context().loopLabels.contains(label)) {
      throw errorSince(
          "Illegal continue statement: '" + label + "' does not denote an iteration statement",
          start);
    }
    expectSemicolon();
    return new Continue(start, end(), label);
  }

  private @Nullable String keywordAndLabel() {
    lexer.next();
    if (atStatementEnd()) {
      return null;
    }
    Expression.Identifier label = grammar.identifiers.identifier();
    if (!context().labels.contains(label.name())) {
      throw error("Undefined label '" + label.name() + "'", label);
    }
    return label.name();
  }

  Statement returnStatement() {
    if (!context().allowsReturn()) {
      throw errorHere("Illegal return statement");
    }
    int start = lexer.start;
    lexer.next();
    Expression value = atStatementEnd() ? null : grammar.expressions.expression(true);
    expectSemicolon();
    return new Return(start, end(), value);
  }

  Statement throwStatement() {
    int start = lexer.start;
    lexer.next();
    if (lexer.afterNewline) {
      throw errorSince("Illegal newline after throw", start);
    }
    Expression value = grammar.expressions.expression(true);
    expectSemicolon();
    return new Throw(start, end(), value);
  }
}
