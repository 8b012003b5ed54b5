package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Promises and Java's futures, and threads that share a context. */
@Timeout(60)
public class JavaFuturesTest extends Embedded {
  private final ExecutorService threads = Executors.newCachedThreadPool();

  public static class Sink {
    final CompletableFuture<Object> received = new CompletableFuture<>();

    public void takeFuture(CompletableFuture<Object> future) {
      takeStage(future);
    }

    public void takeStage(CompletionStage<Object> stage) {
      stage.thenAccept(received::complete);
    }
  }

  @AfterEach
  void stopThreads() {
    threads.shutdown();
  }

  private static CompletableFuture<?> futureOf(Value promise) {
    return promise.as(CompletionStage.class).toCompletableFuture();
  }

  @Test
  void aCompletedFutureIsAwaitedWithinTheCall() {
    eval("async (f) => console.log(await f, await f.then((n) => n + 1))")
        .execute(CompletableFuture.completedStage(1));
    assertEquals("1 2\n", out());
  }

  @Test
  void aPendingFutureDoesNotHoldTheCall() {
    CompletableFuture<Integer> input = new CompletableFuture<>();
    CompletableFuture<?> output = futureOf(eval("async (f) => await f * 2").execute(input));
    assertFalse(output.isDone());
    input.complete(21);
    assertEquals(42, output.getNow(null));
  }

  @Test
  void futuresCompleteFromAnyThreadWhileTheContextIsInUse() throws Exception {
    Value start =
        eval("globalThis.total = 0; async (f) => { const n = await f; total += n; return n; }");
    List<CompletableFuture<?>> outputs = new ArrayList<>();
    for (int i = 1; i <= 500; i++) {
      int n = i;
      outputs.add(futureOf(start.execute(CompletableFuture.supplyAsync(() -> n, threads))));
    }
    for (int i = 1; i <= 500; i++) {
      assertEquals(i, outputs.get(i - 1).get());
    }
    assertEquals(500 * 501 / 2, eval("total").asInt());
  }

  @Test
  void theContextCanBeClosedAsSoonAsTheResultIsThere() throws Exception {
    try (Engine engine =
        Engine.newBuilder().option("engine.WarnInterpreterOnly", "false").build()) {
      for (int i = 0; i < 100; i++) {
        try (Context own =
            Context.newBuilder().engine(engine).allowHostAccess(HostAccess.ALL).build()) {
          CompletableFuture<String> input = new CompletableFuture<>();
          CompletableFuture<?> output =
              futureOf(own.eval(LANGUAGE, "async (f) => await f").execute(input));
          threads.execute(() -> input.complete("done"));
          assertEquals("done", output.get());
        }
      }
    }
  }

  @Test
  void failuresCrossBothWays() {
    IOException broken = new IOException("broken");
    CompletableFuture<Object> input = new CompletableFuture<>();
    CompletableFuture<?> passed =
        futureOf(eval("async (f) => await f").execute(input.thenApply(v -> v)));
    CompletableFuture<?> replaced =
        futureOf(
            eval("(f) => f.catch((e) => { throw new RangeError(e.getMessage()); })")
                .execute(input));
    input.completeExceptionally(broken);
    assertSame(broken, assertThrows(ExecutionException.class, passed::get).getCause());
    assertEquals(
        "RangeError: broken",
        assertThrows(ExecutionException.class, replaced::get).getCause().getMessage());
    eval("(f) => f.catch((e) => console.log(e instanceof RangeError))").execute(replaced);
    assertEquals("true\n", out());
  }

  @Test
  void anErrorThatNoCallerCanReceiveIsPrinted() {
    CompletableFuture<Object> input = new CompletableFuture<>();
    eval("async (f) => { await f; throw new Error('late'); }").execute(input);
    input.complete(1);
    assertTrue(err().startsWith("Uncaught Error: late\n    at "), err());
  }

  @Test
  void closingTheContextFailsItsFutures() {
    CompletableFuture<Object> input = new CompletableFuture<>();
    CompletableFuture<?> output = futureOf(eval("async (f) => await f").execute(input));
    context.close();
    assertInstanceOf(
        IllegalStateException.class,
        assertThrows(ExecutionException.class, output::get).getCause());
    input.complete(1);
    assertEquals("", err());
  }

  @Test
  void aJavaMethodTakesAPromiseAsAFutureOrAStage() {
    for (String method : List.of("takeFuture", "takeStage")) {
      Sink sink = new Sink();
      eval("(sink, method) => sink[method](Promise.resolve(1).then((n) => n + 1))")
          .execute(sink, method);
      assertEquals(2, sink.received.getNow(null));
    }
  }

  @Test
  void topLevelAwaitWaitsForAFuture() {
    CompletableFuture<String> input = new CompletableFuture<>();
    Runnable completeLater = () -> threads.execute(() -> input.complete("late"));
    context.getBindings(LANGUAGE).putMember("input", input);
    context.getBindings(LANGUAGE).putMember("completeLater", completeLater);
    Source module =
        Source.newBuilder(
                LANGUAGE,
                "setTimeout(completeLater, 5); export const value = await input;",
                "m.mjs")
            .mimeType("text/javascript+module")
            .buildLiteral();
    assertEquals("late", context.eval(module).getMember("value").asString());
  }

  @Test
  void hostAccessDecidesWhetherAFutureCanBeAwaited() {
    try (Context closed = builder().build()) {
      Value promise =
          closed.eval(LANGUAGE, "async (f) => typeof f.then").execute(new CompletableFuture<>());
      CompletableFuture<?> future = promise.invokeMember("toCompletableFuture").asHostObject();
      assertEquals("undefined", future.getNow(null));
    }
  }

  @Test
  void threadsTakeTurns() throws Exception {
    Value count =
        eval("let n = 0; () => { const seen = n; for (let i = 0; i < 50; i++); n = seen + 1; }");
    Callable<Object> work =
        Executors.callable(() -> IntStream.range(0, 500).forEach(i -> count.executeVoid()));
    for (Future<Object> done : threads.invokeAll(Collections.nCopies(8, work))) {
      done.get();
    }
    assertEquals(4000, eval("n").asInt());
  }

  @Test
  void anotherThreadCanCallBackWhileTheLoopWaits() {
    eval("(threads) => { const timer = setTimeout(() => console.log('late'), 1e6); threads.execute(() => clearTimeout(timer)); }")
        .execute(threads);
    assertEquals("", out());
  }

  @Test
  void aScriptThatBlocksOnItsOwnCallbackGetsAnErrorInPlaceOfADeadlock() {
    Value block = eval("(future) => future.thenApplyAsync((n) => n + 1).join()");
    PolyglotException failure =
        assertThrows(
            PolyglotException.class, () -> block.execute(CompletableFuture.completedFuture(1)));
    assertTrue(failure.getMessage().contains("is blocked in a Java call"), failure.getMessage());
  }
}
