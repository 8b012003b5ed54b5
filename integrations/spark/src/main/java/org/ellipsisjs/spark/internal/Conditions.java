package org.ellipsisjs.spark.internal;

import static scala.jdk.javaapi.CollectionConverters.asJava;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.BinaryComparison;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.In;
import org.apache.spark.sql.catalyst.expressions.IsNotNull;
import org.apache.spark.sql.catalyst.expressions.IsNull;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.jspecify.annotations.Nullable;

/**
 * A filter's condition, split at its first call that suits a batch.
 *
 * @param before what can be tested first, if anything
 */
record Conditions(@Nullable Expression before, Expression scripted) {

  /** Null if there is no such call, or a later part can neither move nor do without the scan. */
  static @Nullable Conditions of(Expression condition) {
    List<Expression> before = new ArrayList<>();
    List<Expression> scripted = new ArrayList<>();
    for (Expression part : partsOf(condition).toList()) {
      if (scripted.isEmpty() ? CertainCalls.firstIn(List.of(part), true) == null : isPlain(part)) {
        before.add(part);
      } else if (part.exists(inner -> inner instanceof ScriptFunction)) {
        scripted.add(part);
      } else {
        return null;
      }
    }
    return scripted.isEmpty() || !condition.deterministic()
        ? null
        : new Conditions(
            before.stream().reduce(And::new).orElse(null),
            scripted.stream().reduce(And::new).orElseThrow());
  }

  private static Stream<Expression> partsOf(Expression condition) {
    return condition instanceof And
        ? asJava(condition.children()).stream().flatMap(Conditions::partsOf)
        : Stream.of(condition);
  }

  /** Such a test cannot fail, so it needs no earlier one to guard it. */
  private static boolean isPlain(Expression test) {
    return (test instanceof BinaryComparison
            || test instanceof In
            || test instanceof IsNull
            || test instanceof IsNotNull)
        && asJava(test.children()).stream()
            .allMatch(side -> side instanceof Attribute || side instanceof Literal);
  }
}
