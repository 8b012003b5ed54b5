package org.ellipsisjs.spark.internal;

import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.unsafe.types.UTF8String;
import org.ellipsisjs.EllipsisException;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** The steps of calling an export on columns of known types. Its converters are chosen once. */
final class Caller {
  private final Export export;
  private final ToScript.Converter[] inputs;
  private final FromScript.Converter output;
  private final boolean keepsErrors;
  final boolean hasMaps;

  /** What to ask the script's result as. */
  final Class<?> resultClass;

  private @Nullable Lease lease;

  Caller(Export export, Seq<Expression> columns) {
    this.export = export;
    List<Expression> list = CollectionConverters.asJava(columns);
    ToScript toScript = new ToScript(export.options());
    inputs =
        list.stream().map(one -> toScript.of(one.dataType())).toArray(ToScript.Converter[]::new);
    hasMaps = toScript.hasMaps();
    output = new FromScript(export.options()).of(export.returns());
    resultClass = export.returns() instanceof BinaryType ? byte[].class : Object.class;
    keepsErrors = export.keepsErrors();
  }

  static TypeCheckResult check(Export export, Seq<Expression> columns) {
    try {
      Caller unused = new Caller(export, columns);
      return TypeCheckResult.TypeCheckSuccess$.MODULE$;
    } catch (IllegalArgumentException refusal) {
      return new TypeCheckResult.TypeCheckFailure(String.valueOf(refusal.getMessage()));
    }
  }

  /** Converts Spark's values in place. */
  void convertArguments(@Nullable Object[] values) {
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      if (value != null && inputs[i] != ToScript.SAME) {
        values[i] = convertArgument(i, value);
      }
    }
  }

  Object convertArgument(int index, Object value) {
    try {
      return inputs[index].convert(value);
    } catch (Unfit unfit) {
      throw unfit.within("argument " + (index + 1));
    }
  }

  /** The column's value for arguments that have been converted. */
  @Nullable Object callOnRow(@Nullable Object[] values) {
    if (export.kind() == Bridge.Kind.DIRECT && !hasMaps) {
      return succeed(call(export.name(), resultClass, values));
    }
    @Nullable Object[] arguments = new Object[values.length + 1];
    arguments[0] = export.name();
    System.arraycopy(values, 0, arguments, 1, values.length);
    return succeed(call(hasMaps ? Bridge.CALL_WITH_MAPS : Bridge.CALL, resultClass, arguments));
  }

  @Nullable Object call(String function, Class<?> result, @Nullable Object... arguments) {
    Lease held = lease;
    if (held == null || !held.isUsable()) {
      TaskContext task = TaskContext.get();
      if (task == null || task.isCompleted()) {
        // The optimiser evaluates local rows on the driver.
        try (Lease brief = Lease.of(export.program())) {
          return brief.call(function, result, arguments);
        }
      }
      held = Lease.of(export.program(), task);
      lease = held;
    }
    return held.call(function, result, arguments);
  }

  /** The column's value for what the script returned. */
  @Nullable Object succeed(@Nullable Object result) {
    Object value;
    try {
      value = FromScript.convert(output, result, export.nullable());
    } catch (Unfit unfit) {
      throw unfit.within("the result");
    }
    return keepsErrors ? new GenericInternalRow(new @Nullable Object[] {value, null}) : value;
  }

  /** The text of an error that is to be kept. Any other is thrown. */
  String keep(RuntimeException failure) {
    if (keepsErrors && ScriptFailure.isOfTheRow(failure)) {
      return ScriptFailure.describe(failure);
    }
    throw failure instanceof Unfit || failure instanceof EllipsisException
        ? new ScriptFailure(export + " failed", failure)
        : failure;
  }

  /** The column's value for an error that is kept. */
  static Object failed(String error) {
    return new GenericInternalRow(new @Nullable Object[] {null, UTF8String.fromString(error)});
  }
}
