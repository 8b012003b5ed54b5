package org.ellipsisjs.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.RuntimeCallNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.control.EmbeddedStatementNode;
import org.ellipsisjs.nodes.control.ThrowNode;
import org.ellipsisjs.nodes.control.WhileNode;
import org.ellipsisjs.nodes.iteration.ForInNodes;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.nodes.variable.ResetLocalNode;
import org.ellipsisjs.runtime.coroutine.AsyncIteration;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.realm.Dialect;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.syntax.scope.Scope;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.Statement;

/** The iteration statements. */
final class Loops extends TranslatorPart {
  /** Ends a {@code for each}, of which undefined may be a value. */
  private static final Object NO_MORE = new Object();

  Loops(Translator translator) {
    super(translator);
  }

  static boolean isLoop(Statement statement) {
    return statement instanceof Statement.For
        || statement instanceof Statement.ForEach
        || statement instanceof Statement.While
        || statement instanceof Statement.DoWhile;
  }

  StatementNode translate(Statement statement, Jumps.Target target) {
    if (statement instanceof Statement.For loop) {
      return forLoop(loop, target);
    }
    if (statement instanceof Statement.ForEach loop) {
      return forEach(loop, target);
    }
    if (statement instanceof Statement.While loop) {
      return new WhileNode(test(loop.test()), body(loop.body(), target), null, null);
    }
    Statement.DoWhile loop = (Statement.DoWhile) statement;
    return new WhileNode(null, body(loop.body(), target), null, test(loop.test()));
  }

  private ExpressionNode test(Expression test) {
    return step(translator.expressions.condition(test));
  }

  private StatementNode body(Statement body, Jumps.Target target) {
    return step(target.aroundIteration(translator.statements.nested(body)));
  }

  private StatementNode forLoop(Statement.For loop, Jumps.Target target) {
    Scope scope = translator.scopes.find(loop);
    Variables.OpenScope open = translator.variables.open(scope);
    Statement init = loop.init();
    Statement.DeclarationKind kind =
        init instanceof Statement.Declaration declaration ? declaration.kind() : null;
    Disposals.Region region = translator.disposals.enter(Disposals.isUsing(kind));
    List<StatementNode> nodes = new ArrayList<>();
    if (init != null) {
      nodes.add(
          init instanceof Statement.ExpressionStatement only
              ? effect(translator.expressions.forEffect(only.expression()))
              : translator.statements.translate(init));
    }
    ExpressionNode update =
        loop.update() == null ? null : translator.expressions.forEffect(loop.update());
    if (scope != null && scope.capturedCount() > 0 && kind == Statement.DeclarationKind.LET) {
      nodes.add(effect(translator.variables.copyEnvironment(scope)));
      update =
          update == null
              ? translator.variables.copyEnvironment(scope)
              : sequence(translator.variables.copyEnvironment(scope), update);
    }
    nodes.add(
        new WhileNode(
            loop.test() == null ? null : test(loop.test()),
            body(loop.body(), target),
            update,
            null));
    open.body().add(region.leave(block(nodes, NO_SLOTS)));
    return translator.variables.close(open);
  }

  private StatementNode forEach(Statement.ForEach loop, Jumps.Target target) {
    if (loop.kind() == Statement.IterationKind.ENUMERATE) {
      return forIn(
          loop,
          target,
          subject -> new ForInNodes.Open(subject, translator.unit.shared.fastPaths()),
          ForInNodes.Next::new,
          Undefined.INSTANCE);
    } else if (loop.kind() == Statement.IterationKind.VALUES) {
      Dialect dialect = Objects.requireNonNull(translator.unit.shared.dialect());
      return forIn(
          loop,
          target,
          subject -> new RuntimeCallNode(in -> dialect.valuesOf(in[0]), subject),
          values ->
              runtime(
                  in -> Objects.requireNonNullElse(((Supplier<?>) in[0]).get(), NO_MORE), values),
          NO_MORE);
    }
    Local value = translator.newLocal();
    if (loop.kind() == Statement.IterationKind.ASYNC_ITERATE) {
      return forAwait(loop, value, target);
    }
    Patterns.Iteration iteration = translator.patterns.new Iteration(loop.subject());
    ExpressionNode open =
        at(loop.subject().start(), loop.subject().end(), iteration.open(subject(loop)));
    return iteration.around(
        open, loopWhile(iteration.advance(value), iteration(loop, value, target)));
  }

  /** The subject sees the loop's own variables, uninitialised. */
  private ExpressionNode subject(Statement.ForEach loop) {
    Scope scope = translator.scopes.find(loop);
    if (scope == null) {
      return expression(loop.subject());
    }
    Local subject = translator.newLocal();
    Variables.OpenScope open = translator.variables.open(scope);
    open.body().add(effect(write(subject, expression(loop.subject()))));
    return sequence(new EmbeddedStatementNode(translator.variables.close(open)), read(subject));
  }

  /** Binds the value in a fresh scope, and runs the body. */
  private StatementNode iteration(Statement.ForEach loop, Local value, Jumps.Target target) {
    Statement.DeclarationKind kind = loop.declaration();
    Variables.OpenScope open = translator.variables.open(translator.scopes.find(loop));
    Disposals.Region region = translator.disposals.enter(Disposals.isUsing(kind));
    ExpressionNode next =
        kind != null && Disposals.isUsing(kind)
            ? translator.disposals.register(read(value), kind)
            : read(value);
    Patterns.Mode mode =
        kind == null || kind == Statement.DeclarationKind.VAR
            ? Patterns.Mode.ASSIGN
            : Patterns.Mode.INITIALIZE;
    StatementNode bind =
        effect(
            translator.patterns.bind(
                Objects.requireNonNull(loop.head().target()), next, null, mode));
    open.body()
        .add(
            region.leave(
                block(
                    bind,
                    effect(new ResetLocalNode(value, true)),
                    translator.statements.nested(loop.body()))));
    return target.aroundIteration(translator.variables.close(open));
  }

  /** A loop with no iterator to close. It ends when {@code advance} gives {@code end}. */
  private StatementNode forIn(
      Statement.ForEach loop,
      Jumps.Target target,
      UnaryOperator<ExpressionNode> open,
      UnaryOperator<ExpressionNode> advance,
      Object end) {
    List<StatementNode> nodes = new ArrayList<>();
    Pattern.Element head = loop.head();
    if (head.initializer() != null) {
      nodes.add(
          effect(
              translator.patterns.declare(
                  Objects.requireNonNull(head.target()),
                  head.initializer(),
                  Patterns.Mode.ASSIGN)));
    }
    Local keys = translator.newLocal();
    Local key = translator.newLocal();
    nodes.add(effect(write(keys, open.apply(step(subject(loop))))));
    ExpressionNode next = write(key, advance.apply(read(keys)));
    nodes.add(loopWhile(not(is(next, end)), iteration(loop, key, target)));
    return block(nodes, NO_SLOTS);
  }

  private StatementNode forAwait(Statement.ForEach loop, Local value, Jumps.Target target) {
    Suspensions suspensions = translator.suspensions;
    Local record = translator.newLocal();
    Local thrown = translator.newLocal();
    StatementNode open =
        effect(write(record, runtime(in -> AsyncIteration.getAsyncIterator(in[0]), subject(loop))));
    ExpressionNode result =
        suspensions.await(runtime(in -> ((IteratorRecord) in[0]).beginAsyncStep(), read(record)));
    ExpressionNode next =
        write(
            value,
            runtime(in -> ((IteratorRecord) in[0]).endAsyncStep(in[1]), read(record), result));
    ExpressionNode goesOn = sequence(next, not(suspensions.isDone(record)));
    StatementNode closeAfterThrow =
        block(
            tryCatch(suspensions.closeAsync(record), translator.newLocal(), block()),
            new ThrowNode(read(thrown)));
    return block(
        open,
        tryFinally(
            tryCatch(loopWhile(goesOn, iteration(loop, value, target)), thrown, closeAfterThrow),
            suspensions.closeAsync(record)));
  }
}
