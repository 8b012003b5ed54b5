package org.ellipsisjs.spark.internal;

import static scala.jdk.javaapi.CollectionConverters.asJava;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.ExperimentalMethods;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Add;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.AttributeSet;
import org.apache.spark.sql.catalyst.expressions.BinaryComparison;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.InputFileBlockLength;
import org.apache.spark.sql.catalyst.expressions.InputFileBlockStart;
import org.apache.spark.sql.catalyst.expressions.InputFileName;
import org.apache.spark.sql.catalyst.expressions.Multiply;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.expressions.Subtract;
import org.apache.spark.sql.catalyst.expressions.aggregate.AggregateExpression;
import org.apache.spark.sql.catalyst.expressions.aggregate.Average;
import org.apache.spark.sql.catalyst.expressions.aggregate.Count;
import org.apache.spark.sql.catalyst.expressions.aggregate.Max;
import org.apache.spark.sql.catalyst.expressions.aggregate.Min;
import org.apache.spark.sql.catalyst.expressions.aggregate.Sum;
import org.apache.spark.sql.catalyst.plans.logical.Aggregate;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Project;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.apache.spark.sql.catalyst.trees.TreeNodeTag;
import org.apache.spark.sql.execution.FilterExec;
import org.apache.spark.sql.execution.ProjectExec;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.SparkStrategy;
import org.apache.spark.sql.types.Metadata;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.collection.immutable.Seq;

/**
 * Moves each call that every row makes into a {@link BatchedProject} of its own. The rule adds only
 * ordinary projections, so the plan is right whether or not the strategy then sees it.
 */
final class Batching extends Rule<LogicalPlan> {
  private static final Batching RULE = new Batching();
  private static final SparkStrategy STRATEGY = new Strategy();
  private static final TreeNodeTag<Boolean> MARK = new TreeNodeTag<>("ellipsis.batched");

  private static final List<Class<?>> OF_THE_FILE =
      List.of(InputFileName.class, InputFileBlockStart.class, InputFileBlockLength.class);

  /** The expressions that always evaluate their first child. */
  private static final List<Class<?>> STRICT =
      List.of(
          Alias.class,
          Cast.class,
          GetStructField.class,
          BinaryComparison.class,
          Add.class,
          Subtract.class,
          Multiply.class,
          Sum.class,
          Average.class,
          Count.class,
          Min.class,
          Max.class);

  private static final class Strategy extends SparkStrategy {
    @Override
    public Seq<SparkPlan> apply(LogicalPlan plan) {
      // A scan's strategy would merge what is above the batch with it, so that is planned here too.
      if (plan instanceof Project project && isBatched(project)) {
        return only(new BatchedProject(project.projectList(), planLater(project.child())));
      } else if (plan instanceof Project project && leadsToABatch(project.child())) {
        return only(new ProjectExec(project.projectList(), planLater(project.child())));
      } else if (plan instanceof Filter filter && leadsToABatch(filter.child())) {
        return only(new FilterExec(filter.condition(), planLater(filter.child())));
      }
      return CallCode.seq(List.of());
    }

    private static Seq<SparkPlan> only(SparkPlan plan) {
      return CallCode.seq(List.of(plan));
    }

    private static boolean leadsToABatch(LogicalPlan plan) {
      return plan instanceof Project project
          ? isBatched(project) || leadsToABatch(project.child())
          : plan instanceof Filter filter && leadsToABatch(filter.child());
    }
  }

  private Batching() {}

  /** These two lists are the only way to extend a session that is already running. */
  static synchronized void install(SparkSession spark) {
    ExperimentalMethods methods = spark.sessionState().experimentalMethods();
    methods.extraOptimizations_$eq(with(methods.extraOptimizations(), RULE));
    methods.extraStrategies_$eq(with(methods.extraStrategies(), STRATEGY));
  }

  private static <T> Seq<T> with(Seq<T> list, T element) {
    List<T> longer = new ArrayList<>(asJava(list));
    longer.add(element);
    return list.contains(element) ? list : CallCode.seq(longer);
  }

  /** The optimiser may have changed a subquery since it was marked. */
  private static boolean isBatched(Project project) {
    List<NamedExpression> columns = asJava(project.projectList());
    return project.getTagValue(MARK).isDefined()
        && !columns.isEmpty()
        && columns.get(columns.size() - 1) instanceof Alias alias
        && alias.child() instanceof ScriptFunction function
        && RowBatch.suits(function)
        && columns.subList(0, columns.size() - 1).stream().allMatch(Batching::canWait);
  }

  private static boolean canWait(NamedExpression column) {
    return column instanceof Attribute attribute && BatchCode.canHold(attribute.dataType());
  }

  @Override
  public LogicalPlan apply(LogicalPlan plan) {
    // A row that waits would be late for a stream, and its file would no longer be the open one.
    return plan.isStreaming() || plan.exists(Batching::asksForTheFile) ? plan : rewrite(plan);
  }

  private static boolean asksForTheFile(LogicalPlan node) {
    return asJava(node.expressions()).stream()
        .anyMatch(root -> root.exists(part -> OF_THE_FILE.contains(part.getClass())));
  }

  private static LogicalPlan rewrite(LogicalPlan given) {
    LogicalPlan node = given.mapChildren(Batching::rewrite);
    if (node instanceof Project project ? isBatched(project) : !(node instanceof Aggregate)) {
      return node;
    }
    for (LogicalPlan next = extractOne(node); next != null; next = extractOne(node)) {
      node = next;
    }
    return node;
  }

  private static @Nullable LogicalPlan extractOne(LogicalPlan node) {
    ScriptFunction call = firstCall(asJava(node.expressions()), node instanceof Project);
    if (call == null) {
      return null;
    }
    Alias result =
        new Alias(
            call,
            call.name(),
            NamedExpression.newExprId(),
            CallCode.seq(List.of()),
            Option.<Metadata>empty(),
            CallCode.seq(List.of()));
    LogicalPlan outer = node.mapExpressions(root -> replace(root, call, result.toAttribute()));
    LogicalPlan child = node.children().head();
    List<NamedExpression> columns = among(child, outer.references());
    if (!columns.stream().allMatch(Batching::canWait)) {
      return null;
    }
    columns.add(result);
    // A scan finds the columns that it has to read in the plain projection right above it.
    Project pruned = new Project(CallCode.seq(among(child, node.references())), child);
    Project batched = new Project(CallCode.seq(columns), pruned);
    batched.setTagValue(MARK, true);
    return outer.withNewChildren(CallCode.seq(List.of(batched)));
  }

  private static List<NamedExpression> among(LogicalPlan child, AttributeSet wanted) {
    List<NamedExpression> columns = new ArrayList<>();
    asJava(child.output()).stream().filter(wanted::contains).distinct().forEach(columns::add);
    return columns;
  }

  /** In an aggregation, only what is within an aggregate function is evaluated for each row. */
  private static @Nullable ScriptFunction firstCall(List<Expression> roots, boolean perRow) {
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
      ScriptFunction inner = firstCall(asJava(call.children()), perRow);
      return inner == null && perRow && RowBatch.suits(call) ? call : inner;
    }
    return STRICT.stream().anyMatch(type -> type.isInstance(root)) && root.children().nonEmpty()
        ? callIn(root.children().head(), perRow)
        : null;
  }

  private static Expression replace(Expression root, ScriptFunction call, Attribute result) {
    return root.semanticEquals(call) ? result : root.mapChildren(c -> replace(c, call, result));
  }
}
