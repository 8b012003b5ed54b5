package org.ellipsisjs.spark;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.SparkEnv;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import scala.Function1;
import scala.Tuple2;
import scala.Tuple3;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Registers the functions that the {@code spark.ellipsis.*} keys describe. Name this class in
 * {@code spark.sql.extensions}. An unknown key or a bad value keeps the session from starting.
 */
public final class EllipsisExtensions implements SparkSessionExtensionsProvider {
  /** For Spark to call. */
  public EllipsisExtensions() {}

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    Map<String, String> keys = new HashMap<>();
    for (Tuple2<String, String> pair : SparkEnv.get().conf().getAll()) {
      if (pair._1().startsWith(Configuration.PREFIX)) {
        keys.put(pair._1(), pair._2());
      }
    }
    for (Configuration.SqlFunction function : Configuration.read(keys)) {
      Function1<Seq<Expression>, Expression> builder =
          columns -> {
            refuseChanges(keys);
            return function.expression(columns);
          };
      extensions.injectFunction(
          new Tuple3<>(
              new FunctionIdentifier(function.name()),
              new ExpressionInfo(EllipsisExtensions.class.getName(), function.name()),
              builder));
    }
    return BoxedUnit.UNIT;
  }

  /** Spark accepts any {@code SET}, which would otherwise seem to have worked. */
  private static void refuseChanges(Map<String, String> atStart) {
    CollectionConverters.asJava(SparkSession.active().conf().getAll())
        .forEach(
            (key, value) -> {
              if (key.startsWith(Configuration.PREFIX)
                  && !Objects.equals(value, atStart.get(key))) {
                throw new IllegalArgumentException(
                    key + " can be set only before Spark starts; RESET it");
              }
            });
  }
}
