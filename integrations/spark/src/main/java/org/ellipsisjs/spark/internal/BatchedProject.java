package org.ellipsisjs.spark.internal;

import java.util.List;
import java.util.Objects;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.expressions.SortOrder;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.plans.physical.Partitioning;
import org.apache.spark.sql.execution.CodegenSupport;
import org.apache.spark.sql.execution.ProjectExec;
import org.apache.spark.sql.execution.SparkPlan;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/**
 * A projection of plain columns and, last, one call. Its generated code holds rows back and calls
 * on them together. In all else it is Spark's own projection, which Java cannot extend.
 */
public final class BatchedProject extends SparkPlan implements CodegenSupport {
  private static final long serialVersionUID = 1;

  private final ProjectExec plain;
  private transient @Nullable CodegenSupport parent;
  private transient @Nullable BatchCode code;

  /** Catalyst copies a node through a public constructor that takes its elements. */
  public BatchedProject(Seq<NamedExpression> columns, SparkPlan child) {
    plain = new ProjectExec(columns, child);
  }

  private CodegenSupport source() {
    return (CodegenSupport) children().head();
  }

  @Override
  public String doProduce(CodegenContext context) {
    BatchCode batch = new BatchCode(context, plain.projectList(), children().head().output());
    code = batch;
    String flush = batch.defineFlush(row -> consume(context, row, null));
    // The child's code returns early while there is output, and ends only with its rows.
    return source().produce(context, this) + "\n" + flush;
  }

  @Override
  public String doConsume(CodegenContext context, Seq<ExprCode> input, ExprCode row) {
    return Objects.requireNonNull(code).store();
  }

  /** One row in can bring many out. */
  @Override
  public boolean needCopyResult() {
    return true;
  }

  @Override
  public Seq<RDD<InternalRow>> inputRDDs() {
    return source().inputRDDs();
  }

  @Override
  public @Nullable CodegenSupport parent() {
    return parent;
  }

  @Override
  public void parent_$eq(CodegenSupport consumer) {
    parent = consumer;
  }

  @Override
  public RDD<InternalRow> doExecute() {
    return plain.doExecute();
  }

  @Override
  public Seq<Attribute> output() {
    return plain.output();
  }

  @Override
  public Partitioning outputPartitioning() {
    return plain.outputPartitioning();
  }

  @Override
  public Seq<SortOrder> outputOrdering() {
    return plain.outputOrdering();
  }

  @Override
  public Seq<SparkPlan> children() {
    return plain.children();
  }

  @Override
  public SparkPlan withNewChildrenInternal(IndexedSeq<SparkPlan> others) {
    return new BatchedProject(plain.projectList(), others.head());
  }

  @Override
  public int productArity() {
    return 2;
  }

  @Override
  public Object productElement(int index) {
    return List.of(plain.projectList(), children().head()).get(index);
  }

  @Override
  public boolean canEqual(Object other) {
    return other instanceof BatchedProject;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BatchedProject that && plain.equals(that.plain);
  }

  @Override
  public int hashCode() {
    return plain.hashCode();
  }
}
