package org.ellipsisjs.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function of any kind. It spans what {@code Function.prototype.toString} returns. A concise
 * arrow body is one return statement.
 *
 * @param name only that of a declaration or a named function expression
 * @param sketch if present, it stands in for the parameters and the body, which are empty
 */
public record FunctionSyntax(
    int start,
    int end,
    FunctionKind kind,
    @Nullable String name,
    boolean isAsync,
    boolean isGenerator,
    boolean isStrict,
    List<Pattern.Element> parameters,
    @Nullable Pattern rest,
    List<Statement> body,
    @Nullable Sketch sketch)
    implements Syntax {

  /** https://tc39.es/ecma262/#sec-static-semantics-issimpleparameterlist */
  public boolean hasSimpleParameters() {
    for (Pattern.Element parameter : parameters) {
      if (parameter.initializer() != null
          || !(parameter.target() instanceof Expression.Identifier)) {
        return false;
      }
    }
    return rest == null;
  }

  /** https://tc39.es/ecma262/#sec-static-semantics-expectedargumentcount */
  public int expectedArgumentCount() {
    if (sketch != null) {
      return sketch.expectedArgumentCount();
    }
    int count = 0;
    while (count < parameters.size() && parameters.get(count).initializer() == null) {
      count++;
    }
    return count;
  }
}
