package org.ellipsisjs.syntax;

import java.util.List;
import org.ellipsisjs.syntax.scope.Scope;
import org.ellipsisjs.syntax.scope.Scopes;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ProgramSyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/**
 * The ways in to the parser. Each throws {@link ParseError} for text that is not valid, and lets
 * the {@link StackOverflowError} of text that is nested too deeply pass.
 */
public final class Parser {
  private Parser() {}

  public static Parsed parseScript(String text, RegExpValidator validator) {
    return parseScript(text, validator, false);
  }

  /** With {@code legacy}, here and below, the syntax of Nashorn and Rhino is valid too. */
  public static Parsed parseScript(String text, RegExpValidator validator, boolean legacy) {
    ProgramSyntax script =
        new Grammar(text, false, CodeContext.script(), validator, legacy).statements.script();
    return new Parsed(script, Scopes.ofScript(script));
  }

  public static Parsed parseModule(String text, RegExpValidator validator) {
    return new ModuleParser(new Grammar(text, true, CodeContext.module(), validator, false))
        .module();
  }

  /**
   * https://tc39.es/ecma262/#sec-performeval
   *
   * @param caller the scope of a direct eval's call; null for an indirect eval
   */
  public static Parsed parseEval(
      String text,
      @Nullable Scope caller,
      boolean callerIsStrict,
      RegExpValidator validator,
      boolean legacy) {
    Scope thisScope = caller == null ? null : caller.thisScope();
    FunctionSyntax function = thisScope == null ? null : thisScope.function();
    CodeContext context =
        CodeContext.eval(function == null ? null : function.kind(), callerIsStrict);
    ProgramSyntax code = new Grammar(text, false, context, validator, legacy).statements.script();
    return new Parsed(code, Scopes.ofEval(code, caller));
  }

  /**
   * Parses the whole text as the body of a function, as a CommonJS file is. The program is one
   * statement: an anonymous function expression that spans the text.
   */
  public static Parsed parseFunctionBody(
      String text, List<String> parameterNames, RegExpValidator validator) {
    Grammar grammar = new Grammar(text, false, CodeContext.script(), validator, false);
    return programOf(grammar.functions.wholeText(parameterNames));
  }

  /**
   * Parses the text that the {@code Function} constructors put together. The program is one
   * statement: a function expression that does not bind the name it is written with.
   *
   * @param parametersEnd the offset of the parenthesis that must close the parameters
   */
  public static Parsed parseDynamicFunction(
      String text, int parametersEnd, RegExpValidator validator, boolean legacy) {
    Grammar grammar = new Grammar(text, false, CodeContext.script(), validator, legacy);
    return programOf(grammar.functions.dynamicFunction(parametersEnd));
  }

  private static Parsed programOf(FunctionSyntax function) {
    Statement statement =
        new Statement.ExpressionStatement(
            function.start(), function.end(), FunctionParser.asExpression(function));
    ProgramSyntax program = new ProgramSyntax(0, function.end(), false, List.of(statement), null);
    return new Parsed(program, Scopes.ofScript(program));
  }
}
