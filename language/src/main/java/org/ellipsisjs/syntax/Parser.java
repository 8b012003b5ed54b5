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

  public static Parsed parseScript(String text, ParseOptions options) {
    Grammar grammar = new Grammar(text, false, CodeContext.script(), options);
    ProgramSyntax script = grammar.statements.script();
    Parsed parsed = new Parsed(script, Scopes.ofScript(script), grammar.sketches);
    return grammar.readsAgain(parsed) ? parseScript(text, options) : parsed;
  }

  public static Parsed parseModule(String text, ParseOptions options) {
    Grammar grammar = new Grammar(text, true, CodeContext.module(), options.standard());
    Parsed parsed = new ModuleParser(grammar).module();
    return grammar.readsAgain(parsed) ? parseModule(text, options) : parsed;
  }

  /**
   * https://tc39.es/ecma262/#sec-performeval
   *
   * @param caller the scope of a direct eval's call; null for an indirect eval
   */
  public static Parsed parseEval(String text, @Nullable Scope caller, ParseOptions options) {
    CodeContext context = CodeContext.within(caller, caller != null && caller.isStrict());
    Grammar grammar = new Grammar(text, false, context, options);
    ProgramSyntax code = grammar.statements.script();
    return new Parsed(code, Scopes.ofEval(code, caller), grammar.sketches);
  }

  /**
   * Parses the whole text as the body of a function, as a CommonJS file is. The program is one
   * statement: an anonymous function expression that spans the text.
   */
  public static Parsed parseFunctionBody(
      String text, List<String> parameterNames, ParseOptions options) {
    Grammar grammar = new Grammar(text, false, CodeContext.script(), options.standard());
    Parsed parsed = programOf(grammar, grammar.functions.wholeText(parameterNames));
    return grammar.readsAgain(parsed) ? parseFunctionBody(text, parameterNames, options) : parsed;
  }

  /**
   * Parses the text that the {@code Function} constructors put together. The program is one
   * statement: a function expression that does not bind the name it is written with.
   *
   * @param parametersEnd the offset of the parenthesis that must close the parameters
   */
  public static Parsed parseDynamicFunction(String text, int parametersEnd, ParseOptions options) {
    Grammar grammar = new Grammar(text, false, CodeContext.script(), options);
    return programOf(grammar, grammar.functions.dynamicFunction(parametersEnd));
  }

  private static Parsed programOf(Grammar grammar, FunctionSyntax function) {
    Statement statement =
        new Statement.ExpressionStatement(
            function.start(), function.end(), FunctionParser.asExpression(function));
    ProgramSyntax program = new ProgramSyntax(0, function.end(), false, List.of(statement), null);
    return new Parsed(program, Scopes.ofScript(program), grammar.sketches);
  }
}
