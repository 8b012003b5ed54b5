package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code Thread.interrupt} ends a call whatever it is doing, and the flag stays set. */
class InterruptTest extends Scripts {
  private static final int WARM = 20;

  /** Each runs for ever if {@code n} is 1, and ends at once if it is 0. */
  private static final List<String> ENDLESS =
      List.of(
          "for (let i = 0; n || i < 3; i = (i + 1) & 7);",
          "do { try { while (n); } catch { seen = 'catch'; } finally { seen = n ? 'finally' : seen; } } while (n);",
          "(function f(k) { return k < 2 ? 1 : f(k - 1) + f(k - 2); })(n ? 99 : 3);",
          "Array.prototype.indexOf.call({ length: n * 2 ** 52 }, 1);",
          "/^(a+)+\\1b$/.test('a'.repeat(n ? 99 : 2));",
          "if (n) setInterval(() => {}, 1);",
          "if (n) setTimeout(() => {}, 1e9);",
          "(function again() { if (n) queueMicrotask(again); })();",
          "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, n ? Infinity : 0);",
          "do { try { java.lang.Thread.sleep(n * 1e6); } catch { seen = 'catch'; } } while (n);");

  private static String script(String body) {
    return "var seen = ''; function run(n) { " + body + " }";
  }

  /** What the call throws when its executor is shut down. */
  private static Throwable interrupt(Callable<?> warmUp, Callable<?> call) throws Exception {
    ExecutorService executor = Executors.newSingleThreadExecutor();
    CountDownLatch warm = new CountDownLatch(1);
    Future<Throwable> outcome =
        executor.submit(
            () -> {
              for (int i = 0; i < WARM; i++) {
                warmUp.call();
              }
              warm.countDown();
              Throwable thrown = assertThrows(Exception.class, call::call);
              assertTrue(Thread.currentThread().isInterrupted());
              return thrown;
            });
    assertTrue(warm.await(1, TimeUnit.MINUTES));
    Thread.sleep(30);
    executor.shutdownNow();
    return outcome.get(1, TimeUnit.MINUTES);
  }

  private static void assertInterrupted(Throwable thrown) {
    assertEquals(
        EllipsisException.Kind.STOPPED, assertInstanceOf(EllipsisException.class, thrown).kind());
    assertEquals("The thread was interrupted", thrown.getMessage());
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 4})
  void endsACallOfAScript(int threshold) throws Exception {
    for (String body : ENDLESS) {
      Script script =
          load(Crossing.withThreshold(Script.fromText(script(body)), threshold).allowAllAccess());
      assertInterrupted(
          interrupt(
              () -> script.call("run", void.class, 0), () -> script.call("run", void.class, 1)));
      assertEquals("", script.call("seen", String.class), body);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 4})
  void endsACallOfAnEngineAndLeavesItUsable(int threshold) throws Exception {
    ScriptEngine engine = Crossing.engine(threshold);
    Invocable functions = (Invocable) engine;
    for (String body : ENDLESS) {
      engine.eval(script(body));
      Throwable thrown =
          interrupt(
              () -> functions.invokeFunction("run", 0), () -> functions.invokeFunction("run", 1));
      assertTrue(
          assertInstanceOf(ScriptException.class, thrown)
              .getMessage()
              .startsWith("The thread was interrupted"),
          body);
      assertEquals("", engine.eval("seen"), body);
    }
    assertInstanceOf(
        ScriptException.class,
        interrupt(() -> 0, () -> engine.eval("for (;;);", engine.createBindings())));
  }

  @Test
  void endsLoadingAndTheWaitForAContext() throws Exception {
    assertInterrupted(interrupt(() -> 0, () -> Script.fromText("for (;;);").load()));

    CountDownLatch running = new CountDownLatch(1);
    Runnable announce = running::countDown;
    Script script =
        load(
            Script.fromText("function run() { announce(); setInterval(() => {}, 99); }")
                .global("announce", announce)
                .poolSize(1));
    Thread holder = new Thread(() -> failure(script, "run"));
    holder.start();
    running.await();
    assertInterrupted(interrupt(() -> 0, () -> script.call("run", void.class)));
    holder.interrupt();
    holder.join();
  }
}
