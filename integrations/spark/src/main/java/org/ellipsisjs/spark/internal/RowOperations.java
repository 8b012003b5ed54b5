package org.ellipsisjs.spark.internal;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.when;

import java.util.Arrays;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Builds map, filter and flatMap from a call that takes the whole row as one object. */
public final class RowOperations {
  private static final String ERROR = "_error";
  private static final String INPUT = "_input";

  /** The name of a column that holds the script's answer for a while. */
  private static final String ANSWER = "_ellipsis_answer";

  private final Definition script;
  private final Dataset<?> rows;
  private final String export;
  private final boolean keepsErrors;

  public RowOperations(Definition script, Dataset<?> rows, String export) {
    // The optimiser would otherwise repeat the call in each later filter that reads its result.
    this.script = script.with(Option.NONDETERMINISTIC);
    this.rows = rows;
    this.export = export;
    keepsErrors = script.options().contains(Option.KEEP_ERRORS);
  }

  public Dataset<Row> map(String schema) {
    Column answer = call(schemaOf(schema));
    return keepsErrors
        ? withErrors(answer, col(ANSWER).getField(Export.VALUE))
        : rows.select(answer.as(ANSWER)).select(ANSWER + ".*");
  }

  public Dataset<Row> flatMap(String schema) {
    Column answer = call(DataTypes.createArrayType(schemaOf(schema), false));
    if (!keepsErrors) {
      return rows.select(answer.as(ANSWER))
          .select(explode(col(ANSWER)).as(ANSWER))
          .select(ANSWER + ".*");
    }
    Column outputs = col(ANSWER).getField(Export.VALUE);
    return withErrors(answer, explode(when(error().isNull(), outputs).otherwise(array(lit(null)))));
  }

  public Dataset<Row> filter() {
    checkNames(rows.schema());
    Dataset<Row> answered = rows.select(col("*"), call(DataTypes.BooleanType).as(ANSWER));
    return keepsErrors
        ? answered
            .where(error().isNotNull().or(col(ANSWER).getField(Export.VALUE)))
            .select(col("*"), error().as(ERROR))
            .drop(ANSWER)
        : answered.where(col(ANSWER)).drop(ANSWER);
  }

  private Dataset<Row> withErrors(Column answer, Column output) {
    return rows.select(answer.as(ANSWER), struct(col("*")).as(INPUT))
        .select(
            output.as(ANSWER), error().as(ERROR), when(error().isNotNull(), col(INPUT)).as(INPUT))
        .select(ANSWER + ".*", ERROR, INPUT);
  }

  private static Column error() {
    return col(ANSWER).getField(Export.ERROR);
  }

  private Column call(DataType returns) {
    Export function = script.find(rows.sparkSession(), export, export, returns, false);
    if (function.kind() == Bridge.Kind.AGGREGATE) {
      throw new IllegalArgumentException(function + " is an aggregate, not a function");
    }
    return Definition.column(function, struct(col("*")));
  }

  private StructType schemaOf(String text) {
    if (!(Definition.resultType(text) instanceof StructType schema)) {
      throw new IllegalArgumentException(
          '"' + text + "\" is not a list of columns, such as \"id BIGINT, name STRING\"");
    }
    checkNames(schema);
    if (keepsErrors) {
      refuse(schema, INPUT);
    }
    return schema;
  }

  private void checkNames(StructType schema) {
    refuse(schema, ANSWER);
    if (keepsErrors) {
      refuse(schema, ERROR);
    }
  }

  private static void refuse(StructType schema, String name) {
    if (Arrays.stream(schema.fieldNames()).anyMatch(name::equalsIgnoreCase)) {
      throw new IllegalArgumentException("Rename the column " + name + ", whose name is needed");
    }
  }
}
