package org.ellipsisjs.spark.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.UserDefinedExpression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/** The Catalyst expression that calls an export for each row. */
public final class ScriptFunction extends Expression
    implements UserDefinedExpression, Serializable {
  private static final long serialVersionUID = 1;

  private final Export export;
  private final Seq<Expression> children;
  private transient @Nullable Caller caller;

  /** Catalyst copies a node through a public constructor that takes its elements. */
  public ScriptFunction(Export export, Seq<Expression> children) {
    this.export = export;
    this.children = children.toList();
  }

  /** Takes the values of the children, and overwrites them. Generated code calls it too. */
  public @Nullable Object call(@Nullable Object[] values) {
    Caller steps = caller;
    if (steps == null) {
      steps = new Caller(export, children);
      caller = steps;
    }
    try {
      steps.convertArguments(values);
      return steps.callOnRow(values);
    } catch (RuntimeException failure) {
      return Caller.failed(steps.keep(failure));
    }
  }

  Export export() {
    return export;
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    return call(valuesOf(children, row));
  }

  static @Nullable Object[] valuesOf(Seq<Expression> columns, InternalRow row) {
    @Nullable Object[] values = new Object[columns.length()];
    Iterator<Expression> each = columns.iterator();
    for (int i = 0; i < values.length; i++) {
      values[i] = each.next().eval(row);
    }
    return values;
  }

  @Override
  public ExprCode doGenCode(CodegenContext context, ExprCode result) {
    return CallCode.generate(this, context, result);
  }

  @Override
  public TypeCheckResult checkInputDataTypes() {
    return Caller.check(export, children);
  }

  @Override
  public DataType dataType() {
    return export.columnType();
  }

  @Override
  public boolean nullable() {
    return true;
  }

  @Override
  public boolean deterministic() {
    return export.isDeterministic() && super.deterministic();
  }

  @Override
  public String name() {
    return export.label();
  }

  @Override
  public String prettyName() {
    return export.label();
  }

  @Override
  public Iterator<Object> flatArguments() {
    return children.iterator().map(child -> child);
  }

  @Override
  public Seq<Expression> children() {
    return children;
  }

  @Override
  public Expression withNewChildrenInternal(IndexedSeq<Expression> others) {
    return new ScriptFunction(export, others);
  }

  @Override
  public int productArity() {
    return 2;
  }

  @Override
  public Object productElement(int index) {
    return List.of(export, children).get(index);
  }

  @Override
  public boolean canEqual(Object other) {
    return other instanceof ScriptFunction;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScriptFunction that
        && export.equals(that.export)
        && children.equals(that.children);
  }

  @Override
  public int hashCode() {
    return Objects.hash(export.name(), children);
  }
}
