package org.ellipsisjs.typescript.grammar;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.PropertySyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A member of a class as it was written.
 *
 * @param isAccessor whether it is a field with the {@code accessor} keyword
 * @param isDeclared whether it is a field that only its decorators are for
 * @param parameters what precedes those of its function that have anything before them
 */
record ClassMember(
    PropertySyntax syntax,
    List<Expression> decorators,
    boolean isAccessor,
    boolean isDeclared,
    List<Parameter> parameters) {
  /** What precedes a parameter. */
  record Parameter(int index, List<Expression> decorators, @Nullable Identifier property) {}

  static ClassMember plain(PropertySyntax syntax) {
    return new ClassMember(syntax, List.of(), false, false, List.of());
  }

  boolean isDecorated() {
    return !decorators.isEmpty() || !parameters.isEmpty();
  }

  Stream<Expression> allDecorators() {
    return Stream.concat(
        decorators.stream(), parameters.stream().flatMap(each -> each.decorators().stream()));
  }

  Expression key() {
    return Objects.requireNonNull(syntax.key());
  }

  /** Of a method, a getter or a setter, or the initializer of a field. */
  static FunctionSyntax functionOf(PropertySyntax member) {
    return ((Expression.FunctionExpression) Objects.requireNonNull(member.value())).function();
  }

  /** Of a field. */
  static @Nullable Expression valueOf(PropertySyntax field) {
    return field.value() == null
        ? null
        : ((Statement.Return) functionOf(field).body().get(0)).value();
  }
}
