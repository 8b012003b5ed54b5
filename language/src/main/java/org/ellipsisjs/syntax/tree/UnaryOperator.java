package org.ellipsisjs.syntax.tree;

/** The prefix operators other than {@code ++}, {@code --} and {@code await}. */
public enum UnaryOperator {
  DELETE,
  VOID,
  TYPEOF,
  PLUS,
  MINUS,
  BITWISE_NOT,
  NOT
}
