package org.ellipsisjs.spark.internal;

import java.io.Serializable;
import java.util.Set;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * An export of a script, and the type of its results.
 *
 * @param label its name in SQL and in plans
 * @param nullable whether it may return null
 */
record Export(
    Program program,
    String name,
    Bridge.Kind kind,
    String label,
    DataType returns,
    boolean nullable,
    Set<Option> options)
    implements Serializable {
  static final String VALUE = "value";
  static final String ERROR = "error";

  boolean keepsErrors() {
    return options.contains(Option.KEEP_ERRORS);
  }

  boolean isDeterministic() {
    return !options.contains(Option.NONDETERMINISTIC);
  }

  DataType columnType() {
    return keepsErrors()
        ? new StructType().add(VALUE, returns).add(ERROR, DataTypes.StringType)
        : returns;
  }

  @Override
  public String toString() {
    return name + " in " + program.key().entry();
  }
}
