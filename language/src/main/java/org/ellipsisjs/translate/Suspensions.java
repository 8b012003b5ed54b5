package org.ellipsisjs.translate;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.control.EmbeddedStatementNode;
import org.ellipsisjs.nodes.control.ThrowNode;
import org.ellipsisjs.nodes.coroutine.ResumeRoot;
import org.ellipsisjs.nodes.coroutine.StartCoroutineNode;
import org.ellipsisjs.nodes.coroutine.SuspendNode;
import org.ellipsisjs.nodes.property.MemberNodes;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.coroutine.AsyncIteration;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.jspecify.annotations.Nullable;

/** {@code await}, {@code yield} and {@code yield*}, built from one suspending node. */
final class Suspensions extends TranslatorPart {
  Suspensions(Translator translator) {
    super(translator);
  }

  boolean isAsyncGenerator() {
    FunctionSyntax function = translator.scope.function();
    return function != null && function.isAsync() && function.isGenerator();
  }

  ExpressionNode await(ExpressionNode value) {
    return suspend(Coroutine.State.AWAIT, value, null);
  }

  private ExpressionNode suspend(
      Coroutine.State reason, ExpressionNode value, @Nullable Local resumption) {
    return step(
        new SuspendNode(
            translator.coroutine(), reason, step(value), translator.result(), resumption));
  }

  ExpressionNode yieldExpression(Expression.Yield syntax) {
    Expression operand = syntax.operand();
    ExpressionNode value = operand == null ? undefined() : expression(operand);
    if (syntax.delegates()) {
      return delegate(value);
    }
    if (!isAsyncGenerator()) {
      return suspend(Coroutine.State.YIELD, value, null);
    }
    Local how = translator.newLocal();
    Local received = translator.newLocal();
    StatementNode dispatch =
        when(
            resumedBy(how, Coroutine.Resumption.THROW),
            new ThrowNode(read(received)),
            when(
                resumedBy(how, Coroutine.Resumption.RETURN),
                returning(await(read(received))),
                null));
    return sequence(
        List.of(
            write(received, suspend(Coroutine.State.YIELD, await(value), how)),
            new EmbeddedStatementNode(dispatch)),
        read(received));
  }

  private static ExpressionNode resumedBy(Local how, Coroutine.Resumption kind) {
    return is(read(how), kind);
  }

  /** https://tc39.es/ecma262/#sec-generator-function-definitions-runtime-semantics-evaluation */
  private ExpressionNode delegate(ExpressionNode iterable) {
    boolean async = isAsyncGenerator();
    List<ExpressionNode> effects = new ArrayList<>();
    Local record =
        save(
            effects,
            runtime(
                in ->
                    async
                        ? AsyncIteration.getAsyncIterator(in[0])
                        : IteratorRecord.getIterator(in[0]),
                iterable));
    Local how = save(effects, constant(Coroutine.Resumption.NEXT));
    Local received = save(effects, undefined());
    Local method = translator.newLocal();
    Local result = translator.newLocal();

    ExpressionNode call =
        runtime(
            in -> Calls.call(in[0], ((IteratorRecord) in[1]).iterator(), in[2]),
            read(method),
            read(record),
            read(received));
    StatementNode missing =
        when(
            resumedBy(how, Coroutine.Resumption.RETURN),
            returning(async ? await(read(received)) : read(received)),
            block(
                async
                    ? closeAsync(record)
                    : effect(runtime(in -> close((IteratorRecord) in[0]), read(record))),
                effect(
                    throwing(
                        Intrinsic.TYPE_ERROR_PROTOTYPE,
                        "The iterator does not provide a 'throw' method"))));
    ExpressionNode isFinished =
        sequence(
            List.of(
                write(
                    method,
                    runtime(
                        in -> methodFor((IteratorRecord) in[0], in[1]), read(record), read(how))),
                new EmbeddedStatementNode(
                    when(is(read(method), Undefined.INSTANCE), missing, null)),
                write(
                    result,
                    runtime(
                        in -> IteratorRecord.requireResult(in[0]), async ? await(call) : call))),
            new MemberNodes.Read(read(result), Keys.DONE));
    effects.add(
        new EmbeddedStatementNode(
            loopWhile(
                not(isFinished),
                async
                    ? yieldAsync(result, how, received)
                    : effect(
                        write(received, suspend(Coroutine.State.DELEGATE, read(result), how))))));
    effects.add(write(received, new MemberNodes.Read(read(result), Keys.VALUE)));
    effects.add(
        new EmbeddedStatementNode(
            when(resumedBy(how, Coroutine.Resumption.RETURN), returning(read(received)), null)));
    return sequence(effects, read(received));
  }

  /** A return's value is awaited first, and becomes a throw if that rejects. */
  private StatementNode yieldAsync(Local result, Local how, Local received) {
    StatementNode unwrap =
        tryCatch(
            effect(write(received, await(read(received)))),
            received,
            effect(write(how, constant(Coroutine.Resumption.THROW))));
    return block(
        effect(
            write(
                received,
                suspend(
                    Coroutine.State.YIELD, new MemberNodes.Read(read(result), Keys.VALUE), how))),
        when(resumedBy(how, Coroutine.Resumption.RETURN), unwrap, null));
  }

  private static Object methodFor(IteratorRecord record, Object how) {
    if (how == Coroutine.Resumption.NEXT) {
      return Calls.requireCallable(record.nextMethod());
    }
    return Operations.getMethod(
        record.iterator(), how == Coroutine.Resumption.THROW ? Keys.THROW : Keys.RETURN);
  }

  private static Object close(IteratorRecord record) {
    record.close();
    return Undefined.INSTANCE;
  }

  ExpressionNode isDone(Local record) {
    return runtime(in -> ((IteratorRecord) in[0]).isDone(), read(record));
  }

  /** https://tc39.es/ecma262/#sec-asynciteratorclose, unless the iterator is done. */
  StatementNode closeAsync(Local record) {
    Local method = translator.newLocal();
    ExpressionNode find =
        write(method, runtime(in -> ((IteratorRecord) in[0]).takeReturnMethod(), read(record)));
    ExpressionNode call =
        runtime(
            in -> Calls.call(in[0], ((IteratorRecord) in[1]).iterator()),
            read(method),
            read(record));
    return when(
        not(is(find, Undefined.INSTANCE)),
        effect(runtime(in -> IteratorRecord.requireResult(in[0]), await(call))),
        null);
  }

  /** Wraps a body in the root that resumes it, and gives what a call returns. */
  ExpressionNode start(StartCoroutineNode.Driver driver, ExpressionNode body) {
    return new StartCoroutineNode(
        driver,
        new ResumeRoot(translator.unit.shared, translator.code, translator.coroutine(), body)
            .getCallTarget());
  }
}
