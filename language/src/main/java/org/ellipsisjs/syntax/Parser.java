package org.ellipsisjs.syntax;

import java.util.List;
import org.ellipsisjs.syntax.scope.Scope;
import org.jspecify.annotations.Nullable;

/** The ways in to the parser. Each throws {@link ParseError} for the first error that it finds. */
public final class Parser {
  private Parser() {}

  public static Parsed parseScript(String text, RegExpValidator validator) {
    throw new UnsupportedOperationException();
  }

  public static Parsed parseModule(String text, RegExpValidator validator) {
    throw new UnsupportedOperationException();
  }

  public static Parsed parseEval(
      String text, @Nullable Scope caller, boolean callerIsStrict, RegExpValidator validator) {
    throw new UnsupportedOperationException();
  }

  public static Parsed parseFunctionBody(
      String text, List<String> parameterNames, RegExpValidator validator) {
    throw new UnsupportedOperationException();
  }

  public static Parsed parseDynamicFunction(
      String text, int parametersEnd, RegExpValidator validator) {
    throw new UnsupportedOperationException();
  }
}
