package org.ellipsisjs.syntax;

/**
 * Skips the syntax that means nothing at run time. A method consumes nothing if its syntax does not
 * start at the current token, and says whether it did where the caller has to know.
 */
public interface TypeSyntax {
  /** After a name that is declared: the mark, which is {@code ?} or {@code !}, and {@code : T}. */
  void annotation(Token mark);

  /** Whether the current {@code ?} makes a parameter optional, and starts no conditional. */
  boolean atOptionalMark();

  /** The type of a result, or of a caught value. */
  void annotation();

  void typeParameters();

  /** {@code this: T} and its comma. */
  void thisParameter();

  /** {@code <T>}, if it may start an arrow function. */
  boolean arrowTypeParameters();

  /** {@code : T}, if {@code =>} follows. */
  boolean arrowReturnType();

  /** {@code <T>} before an operand. */
  boolean assertion();

  /** {@code !} or type arguments after an operand. */
  boolean suffix();

  /** {@code as T} or {@code satisfies T}. */
  boolean cast();

  /** A type alias or an interface. */
  boolean typeDeclaration();

  /** What lies between the heritage of a class and its body. */
  void classHeadEnd();

  /** Those of a class's member that change nothing, such as {@code private}. */
  boolean modifiers();

  /** An imported or exported name that is marked {@code type}. */
  boolean typeSpecifier();
}
