package org.ellipsisjs.spark.internal;

import static scala.jdk.javaapi.CollectionConverters.asJava;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.ExperimentalMethods;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.AttributeSet;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.InputFileBlockLength;
import org.apache.spark.sql.catalyst.expressions.InputFileBlockStart;
import org.apache.spark.sql.catalyst.expressions.InputFileName;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.expressions.OuterReference;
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

  /** A row that waits may outlast its file, and a correlated subquery has yet to become a join. */
  private static final List<Class<?>> OBSTACLES =
      List.of(
          InputFileName.class,
          InputFileBlockStart.class,
          InputFileBlockLength.class,
          OuterReference.class);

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
    // A row that waits would be late for a stream.
    return plan.isStreaming() || plan.exists(Batching::hasObstacle)
        ? plan
        : rewrite(plan, plan.outputSet());
  }

  private static boolean hasObstacle(LogicalPlan node) {
    return asJava(node.expressions()).stream()
        .anyMatch(root -> root.exists(part -> OBSTACLES.contains(part.getClass())));
  }

  /** Only the wanted columns of the node need to wait beside a batch. */
  private static LogicalPlan rewrite(LogicalPlan given, AttributeSet wanted) {
    LogicalPlan node =
        given.mapChildren(
            child ->
                rewrite(child, given instanceof Project ? given.references() : child.outputSet()));
    if (node instanceof Filter filter) {
      return rewriteFilter(filter, wanted);
    }
    return (node instanceof Project project ? !isBatched(project) : node instanceof Aggregate)
        ? extractAll(node)
        : node;
  }

  /** The conditions that need no script stay below the batch, where a scan can use them. */
  private static LogicalPlan rewriteFilter(Filter filter, AttributeSet wanted) {
    Conditions parts = Conditions.of(filter.condition());
    if (parts == null) {
      return filter;
    }
    LogicalPlan child =
        parts.before() == null ? filter.child() : new Filter(parts.before(), filter.child());
    List<NamedExpression> columns = among(child, wanted);
    Seq<NamedExpression> output = CallCode.seq(columns);
    Alias passes = alias(parts.scripted(), "passes");
    columns.add(passes);
    LogicalPlan tested = new Project(CallCode.seq(columns), child);
    LogicalPlan batched = extractAll(tested);
    return batched == tested
        ? filter
        : new Project(output, new Filter(passes.toAttribute(), batched));
  }

  private static LogicalPlan extractAll(LogicalPlan given) {
    LogicalPlan node = given;
    for (LogicalPlan next = extractOne(node); next != null; next = extractOne(node)) {
      node = next;
    }
    return node;
  }

  private static Alias alias(Expression value, String name) {
    return new Alias(
        value,
        name,
        NamedExpression.newExprId(),
        CallCode.seq(List.of()),
        Option.<Metadata>empty(),
        CallCode.seq(List.of()));
  }

  private static @Nullable LogicalPlan extractOne(LogicalPlan node) {
    ScriptFunction call = CertainCalls.firstIn(asJava(node.expressions()), node instanceof Project);
    if (call == null) {
      return null;
    }
    Alias result = alias(call, call.name());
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
    asJava(child.output()).stream().filter(wanted::contains).forEach(columns::add);
    return columns;
  }

  private static Expression replace(Expression root, ScriptFunction call, Attribute result) {
    return root.semanticEquals(call) ? result : root.mapChildren(c -> replace(c, call, result));
  }
}
