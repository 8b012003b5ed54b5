package org.ellipsisjs.spark.internal;

import static scala.jdk.javaapi.CollectionConverters.asJava;

import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.catalyst.expressions.Add;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.BinaryComparison;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.Multiply;
import org.apache.spark.sql.catalyst.expressions.Not;
import org.apache.spark.sql.catalyst.expressions.Or;
import org.apache.spark.sql.catalyst.expressions.Subtract;
import org.apache.spark.sql.catalyst.expressions.aggregate.AggregateExpression;
import org.apache.spark.sql.catalyst.expressions.aggregate.Average;
import org.apache.spark.sql.catalyst.expressions.aggregate.Count;
import org.apache.spark.sql.catalyst.expressions.aggregate.Max;
import org.apache.spark.sql.catalyst.expressions.aggregate.Min;
import org.apache.spark.sql.catalyst.expressions.aggregate.Sum;
import org.jspecify.annotations.Nullable;

/** Finds a call that suits a batch, and that no condition can spare a row. */
final class CertainCalls {
  /** The expressions that always evaluate their first child. */
  private static final List<Class<?>> STRICT =
      List.of(
          Alias.class,
          Cast.class,
          GetStructField.class,
          BinaryComparison.class,
          And.class,
          Or.class,
          Not.class,
          Add.class,
          Subtract.class,
          Multiply.class,
          Sum.class,
          Average.class,
          Count.class,
          Min.class,
          Max.class);

  private CertainCalls() {}

  /** In an aggregation, only what is within an aggregate function is evaluated for each row. */
  static @Nullable ScriptFunction firstIn(List<Expression> roots, boolean perRow) {
    return roots.stream()
        .map(root -> callIn(root, perRow))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable ScriptFunction callIn(Expression root, boolean perRow) {
    if (root instanceof AggregateExpression aggregate) {
      return aggregate.filter().isEmpty() ? callIn(aggregate.aggregateFunction(), true) : null;
    } else if (root instanceof ScriptFunction call) {
      ScriptFunction inner = firstIn(asJava(call.children()), perRow);
      return inner == null && perRow && RowBatch.suits(call) ? call : inner;
    }
    return STRICT.stream().anyMatch(type -> type.isInstance(root)) && root.children().nonEmpty()
        ? callIn(root.children().head(), perRow)
        : null;
  }
}
