package org.ellipsisjs.syntax.tree;

import org.jspecify.annotations.Nullable;

/**
 * A member of an object literal or a class. A key that is not computed is a string, number or
 * BigInt literal, or a private name.
 *
 * @param key null for a spread, a prototype setter and a static block
 * @param value a function expression for methods, accessors and static blocks. For a field it is
 *     null, or a function of kind {@link FunctionKind#FIELD_INITIALIZER} that returns the value.
 */
public record PropertySyntax(
    int start,
    int end,
    Kind kind,
    @Nullable Expression key,
    boolean computed,
    boolean isStatic,
    @Nullable Expression value)
    implements Syntax {

  /** {@code PROTOTYPE} is {@code __proto__: value}; a shorthand is a {@code VALUE}. */
  public enum Kind {
    VALUE,
    PROTOTYPE,
    SPREAD,
    METHOD,
    GETTER,
    SETTER,
    FIELD,
    STATIC_BLOCK
  }
}
