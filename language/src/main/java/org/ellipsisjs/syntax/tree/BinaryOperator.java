package org.ellipsisjs.syntax.tree;

/** The infix operators, those that short-circuit included. */
public enum BinaryOperator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  EXPONENTIATE,
  LEFT_SHIFT,
  SIGNED_RIGHT_SHIFT,
  UNSIGNED_RIGHT_SHIFT,
  BITWISE_AND,
  BITWISE_OR,
  BITWISE_XOR,
  LESS,
  GREATER,
  LESS_OR_EQUAL,
  GREATER_OR_EQUAL,
  INSTANCEOF,
  IN,
  EQUAL,
  NOT_EQUAL,
  STRICT_EQUAL,
  STRICT_NOT_EQUAL,
  AND,
  OR,
  COALESCE
}
