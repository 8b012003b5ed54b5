package org.ellipsisjs.spark.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.UserDefinedExpression;
import org.apache.spark.sql.catalyst.expressions.aggregate.ImperativeAggregate;
import org.apache.spark.sql.catalyst.expressions.aggregate.TypedImperativeAggregate;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/** The Catalyst aggregate of an export that has start, add and merge. */
public final class ScriptAggregate extends TypedImperativeAggregate<Accumulator>
    implements UserDefinedExpression, Serializable {
  private static final long serialVersionUID = 1;

  private final Export export;
  private final Seq<Expression> children;
  private final int bufferOffset;
  private final int inputOffset;
  private transient @Nullable Caller caller;

  /** Catalyst copies a node through a public constructor that takes its elements. */
  public ScriptAggregate(
      Export export, Seq<Expression> children, int bufferOffset, int inputOffset) {
    this.export = export;
    this.children = children.toList();
    this.bufferOffset = bufferOffset;
    this.inputOffset = inputOffset;
  }

  @Override
  public Accumulator createAggregationBuffer() {
    Caller steps = caller;
    if (steps == null) {
      steps = new Caller(export, children);
      caller = steps;
    }
    return new Accumulator(steps, export.name());
  }

  @Override
  public Accumulator update(Accumulator group, InternalRow row) {
    group.add(ScriptFunction.valuesOf(children, row));
    return group;
  }

  @Override
  public Accumulator merge(Accumulator group, Accumulator other) {
    group.merge(other);
    return group;
  }

  @Override
  public @Nullable Object eval(Accumulator group) {
    return group.finish();
  }

  @Override
  public byte[] serialize(Accumulator group) {
    return group.serialize();
  }

  @Override
  public Accumulator deserialize(byte[] bytes) {
    Accumulator group = createAggregationBuffer();
    group.restore(bytes);
    return group;
  }

  @Override
  public int mutableAggBufferOffset() {
    return bufferOffset;
  }

  @Override
  public int inputAggBufferOffset() {
    return inputOffset;
  }

  @Override
  public ImperativeAggregate withNewMutableAggBufferOffset(int offset) {
    return new ScriptAggregate(export, children, offset, inputOffset);
  }

  @Override
  public ImperativeAggregate withNewInputAggBufferOffset(int offset) {
    return new ScriptAggregate(export, children, bufferOffset, offset);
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
    return new ScriptAggregate(export, others, bufferOffset, inputOffset);
  }

  @Override
  public int productArity() {
    return 4;
  }

  @Override
  public Object productElement(int index) {
    return List.of(export, children, bufferOffset, inputOffset).get(index);
  }

  @Override
  public boolean canEqual(Object other) {
    return other instanceof ScriptAggregate;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScriptAggregate that
        && export.equals(that.export)
        && children.equals(that.children)
        && bufferOffset == that.bufferOffset
        && inputOffset == that.inputOffset;
  }

  @Override
  public int hashCode() {
    return Objects.hash(export.name(), children);
  }
}
