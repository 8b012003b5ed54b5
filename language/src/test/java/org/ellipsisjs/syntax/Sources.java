package org.ellipsisjs.syntax;

import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Statement;

/** Parses the snippets of these tests, accepting every regular expression pattern. */
public final class Sources {
  public static final ParseOptions ANY_PATTERN =
      new ParseOptions((pattern, flags) -> null, false, false);

  private Sources() {}

  public static Parsed script(String text) {
    return Parser.parseScript(text, ANY_PATTERN);
  }

  public static Parsed module(String text) {
    return Parser.parseModule(text, ANY_PATTERN);
  }

  public static Statement statement(String text) {
    return script(text).program().body().get(0);
  }

  public static Expression expression(String text) {
    return ((Statement.ExpressionStatement) statement(text)).expression();
  }
}
