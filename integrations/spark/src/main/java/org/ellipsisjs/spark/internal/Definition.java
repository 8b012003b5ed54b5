package org.ellipsisjs.spark.internal;

import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.apache.spark.sql.classic.ExpressionUtils;
import org.apache.spark.sql.types.DataType;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** A script and its settings on the driver, which makes expressions of its exports. */
public record Definition(Bundle bundle, List<Setting> settings, Set<Option> options) {

  public Definition with(Setting setting) {
    return new Definition(
        bundle, Stream.concat(settings.stream(), Stream.of(setting)).toList(), options);
  }

  public Definition with(Option option) {
    return new Definition(
        bundle,
        settings,
        Stream.concat(options.stream(), Stream.of(option)).collect(Collectors.toUnmodifiableSet()));
  }

  /** Reads a type as SQL writes it, and checks that a script can return it. */
  public static DataType resultType(String text) {
    DataType type;
    try {
      type = DataType.fromDDL(Objects.requireNonNull(text));
    } catch (Exception malformed) {
      throw new IllegalArgumentException(
          '"' + text + "\" is not a SQL type: " + malformed.getMessage(), malformed);
    }
    FromScript.Converter unused = new FromScript(Set.of()).of(type);
    return type;
  }

  public void register(SparkSession spark, String name, String export, DataType returns) {
    Export unused = find(spark, export, name, returns, true);
    spark
        .sessionState()
        .functionRegistry()
        .createOrReplaceTempFunction(
            name, columns -> expression(name, export, returns, columns), "java_udf");
  }

  /** For the analyser, whose session is the active one. */
  public Expression expression(
      String name, String export, DataType returns, Seq<Expression> columns) {
    return expression(find(SparkSession.active(), export, name, returns, true), columns);
  }

  public Column column(String export, DataType returns, Column... columns) {
    return column(find(SparkSession.active(), export, export, returns, true), columns);
  }

  static Column column(Export export, Column... columns) {
    List<Expression> children = Stream.of(columns).map(ExpressionUtils::expression).toList();
    return ExpressionUtils.column(
        expression(export, CollectionConverters.asScala(children).toList()));
  }

  private static Expression expression(Export export, Seq<Expression> columns) {
    return export.kind() == Bridge.Kind.AGGREGATE
        ? new ScriptAggregate(export, columns, 0, 0)
        : new ScriptFunction(export, columns);
  }

  /** Loads the script on the driver, so that a mistake in it shows before any task starts. */
  Export find(SparkSession spark, String name, String label, DataType returns, boolean nullable) {
    ZoneId zone = DateTimeUtils.getZoneId(spark.sessionState().conf().sessionLocalTimeZone());
    Program program =
        new Program(
            new Program.Key(
                bundle.entry(), bundle.digest(), settings, options.contains(Option.TEMPORAL), zone),
            bundle.broadcast(spark.sparkContext()));
    Bridge.Kind kind;
    try (Lease lease = Lease.of(program)) {
      Object[] arguments = {Objects.requireNonNull(name)};
      kind =
          (Bridge.Kind)
              Objects.requireNonNull(lease.call(Bridge.KIND_OF, Bridge.Kind.class, arguments));
    }
    if (kind == Bridge.Kind.ABSENT) {
      throw new IllegalArgumentException(bundle.entry() + " does not export " + name);
    } else if (kind == Bridge.Kind.OTHER) {
      throw new IllegalArgumentException(
          "%s in %s is neither a function nor an object with start, add and merge"
              .formatted(name, bundle.entry()));
    }
    Batching.install(spark);
    return new Export(program, name, kind, label, returns, nullable, options);
  }
}
