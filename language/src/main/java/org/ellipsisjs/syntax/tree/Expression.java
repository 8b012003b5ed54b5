package org.ellipsisjs.syntax.tree;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-ecmascript-language-expressions */
public sealed interface Expression extends Syntax {

  record NullLiteral(int start, int end) implements Expression {}

  record BooleanLiteral(int start, int end, boolean value) implements Expression {}

  record NumberLiteral(int start, int end, double value) implements Expression {}

  record BigIntLiteral(int start, int end, BigInteger value) implements Expression {}

  record StringLiteral(int start, int end, String value) implements Expression {}

  record RegExpLiteral(int start, int end, String pattern, String flags) implements Expression {}

  /** There is one more string than there are substitutions. */
  record Template(int start, int end, List<String> strings, List<Expression> substitutions)
      implements Expression {}

  record TaggedTemplate(
      int start,
      int end,
      Expression tag,
      List<TemplateString> strings,
      List<Expression> substitutions)
      implements Expression {}

  /** {@code cooked} is null when the text has an invalid escape. */
  record TemplateString(@Nullable String cooked, String raw) {}

  /** A name that the parser made up starts with a percent sign. */
  record Identifier(int start, int end, String name) implements Expression, Pattern {}

  /** The name includes the '#'. Stands only as a key, or on the left of {@code in}. */
  record PrivateName(int start, int end, String name) implements Expression {}

  record This(int start, int end) implements Expression {}

  /** Stands only as the object of a {@link Member} or the callee of a {@link Call}. */
  record Super(int start, int end) implements Expression {}

  record NewTarget(int start, int end) implements Expression {}

  record ImportMeta(int start, int end) implements Expression {}

  /** A function of the current realm that has no name in the script, and that no text spells. */
  record Supplied(int start, int end, Supplier<Object> function) implements Expression {}

  record ImportCall(int start, int end, Expression specifier, @Nullable Expression options)
      implements Expression {}

  /** Stands only in an argument list or an array literal. */
  record Spread(int start, int end, Expression operand) implements Expression {}

  /** A hole in an array literal. */
  record Elision(int start, int end) implements Expression {}

  record ArrayLiteral(int start, int end, List<Expression> elements) implements Expression {}

  record ObjectLiteral(int start, int end, List<PropertySyntax> properties) implements Expression {}

  record FunctionExpression(int start, int end, FunctionSyntax function) implements Expression {}

  record ClassExpression(int start, int end, ClassSyntax definition) implements Expression {}

  /**
   * For {@code a.b} the key is a {@link StringLiteral} that spans the name, and for {@code a.#b} a
   * {@link PrivateName}. {@code optional} is true only for the link written with {@code ?.}.
   */
  record Member(
      int start, int end, Expression object, Expression key, boolean computed, boolean optional)
      implements Expression, Pattern {}

  /** It is a pattern only as Annex B's sloppy assignment target, which throws when it runs. */
  record Call(int start, int end, Expression callee, List<Expression> arguments, boolean optional)
      implements Expression, Pattern {}

  /** Encloses all that a {@code ?.} inside it skips. */
  record OptionalChain(int start, int end, Expression chain) implements Expression {}

  record New(int start, int end, Expression callee, List<Expression> arguments)
      implements Expression {}

  record Unary(int start, int end, UnaryOperator operator, Expression operand)
      implements Expression {}

  record Update(int start, int end, boolean increment, boolean prefix, Pattern target)
      implements Expression {}

  record Binary(int start, int end, BinaryOperator operator, Expression left, Expression right)
      implements Expression {}

  record Conditional(
      int start, int end, Expression test, Expression consequent, Expression alternate)
      implements Expression {}

  /**
   * {@code operator} is null for a plain {@code =}. Parentheses round the target are dropped; they
   * show in that the target starts later than the assignment.
   */
  record Assignment(
      int start, int end, @Nullable BinaryOperator operator, Pattern target, Expression value)
      implements Expression {}

  record Sequence(int start, int end, List<Expression> expressions) implements Expression {}

  record Yield(int start, int end, @Nullable Expression operand, boolean delegates)
      implements Expression {}

  record Await(int start, int end, Expression operand) implements Expression {}
}
