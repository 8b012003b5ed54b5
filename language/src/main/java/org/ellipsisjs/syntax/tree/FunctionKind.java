package org.ellipsisjs.syntax.tree;

/** What a function was written as, which decides its {@code this} and whether it constructs. */
public enum FunctionKind {
  NORMAL,
  ARROW,
  METHOD,
  GETTER,
  SETTER,
  BASE_CONSTRUCTOR,
  DERIVED_CONSTRUCTOR,
  DEFAULT_BASE_CONSTRUCTOR,
  DEFAULT_DERIVED_CONSTRUCTOR,
  FIELD_INITIALIZER,
  STATIC_BLOCK;

  public boolean isDerivedConstructor() {
    return this == DERIVED_CONSTRUCTOR || this == DEFAULT_DERIVED_CONSTRUCTOR;
  }

  public boolean isClassConstructor() {
    return this == BASE_CONSTRUCTOR || this == DEFAULT_BASE_CONSTRUCTOR || isDerivedConstructor();
  }
}
