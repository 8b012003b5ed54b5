package org.ellipsisjs.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Each limit ends a call, unseen by the script, and the next call works. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
  private static final String RUNNER =
      """
      function run(code) {
        try {
          return (0, eval)(code);
        } catch (error) {
          console.log('caught', error);
        } finally {
          if (typeof quiet === 'undefined') console.log('finally');
        }
      }
      function ping() { return 'pong'; }
      """;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private ScriptBuilder runner() {
    return Script.fromText(RUNNER).output(out).poolSize(1);
  }

  private void assertStops(ScriptBuilder builder, String limit, String... programs) {
    try (Script script = builder.load()) {
      for (String code : programs) {
        EllipsisException stop =
            assertThrows(
                EllipsisException.class, () -> script.call("run", Object.class, code), code);
        assertEquals(EllipsisException.Kind.STOPPED, stop.kind(), code + stop);
        assertTrue(stop.getMessage().contains(limit + " limit"), code + stop);
        assertFalse(Thread.interrupted(), code);
        assertEquals("", out.toString(UTF_8), code);
        assertEquals("pong", script.call("ping", String.class));
      }
    }
  }

  /** Loading a script and a quick call must fit even on a busy machine, so the limit is long. */
  @Test
  void timeEndsLoopsWaitsAndWorkers() {
    Callable<Boolean> blocked = () -> new CountDownLatch(1).await(1, TimeUnit.DAYS);
    Script.fromText(RUNNER).load().close();
    assertStops(
        runner()
            .timeLimit(Duration.ofSeconds(2))
            .global("blocked", blocked)
            .configure(context -> context.allowCreateThread(true)),
        "time",
        "blocked()",
        """
        var quiet = true;
        const worker = new (require('worker_threads').Worker)('for (;;);', { eval: true });
        worker.on('error', console.log).on('exit', console.log);
        new Promise(() => {}).finally(console.log);
        """);
  }

  @Test
  void timeEndsLongBuiltIns() {
    for (String code :
        List.of(
            "for (;;);",
            "setInterval(() => {}, 1)",
            "(function again() { Promise.resolve().then(again); })()",
            "/(a+)+\\1b/.test('a'.repeat(99))",
            "Array.prototype.indexOf.call({ length: 2 ** 53 - 1 }, 1)",
            "Array.prototype.sort.call({ length: 2 ** 53 - 1 })",
            "var [...rest] = Array(2 ** 32 - 1)",
            "'a'.repeat(1e7).indexOf('a'.repeat(1e6) + 'b')",
            "'a'.repeat(1e7).lastIndexOf('a'.repeat(1e6) + 'b' + 'a'.repeat(1e6))",
            "'a'.repeat(1e7).split('a'.repeat(1e6) + 'b')",
            "Buffer.alloc(2e7, 97).indexOf('a'.repeat(1e7) + 'b')",
            "'\\u0301\\u0316'.repeat(1e6).normalize()",
            "require('crypto').pbkdf2Sync('a', 'b', 2e9, 32, 'sha256')",
            "3n ** 600000000n",
            "((1n << 90000000n) - 1n) ** 2n",
            "(1n << 90000000n) / ((1n << 45000000n) - 3n)",
            "String(1n << 90000000n)",
            "BigInt('9'.repeat(3e7))",
            "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)")) {
      Context context = Embedded.builder().option("ellipsis.time-limit", "150").build();
      PolyglotException stop =
          assertThrows(PolyglotException.class, () -> context.eval("ellipsis", code), code);
      assertTrue(stop.isResourceExhausted() && stop.isCancelled(), code + stop);
      assertEquals("The time limit of 150 ms was exceeded", stop.getMessage());
      context.close(true);
    }
  }

  @Test
  void allocationEndsGrowthAndRefusesHugeValues() {
    assertStops(
        runner().allocationLimit(100 << 20),
        "allocation",
        "for (const kept = []; ; ) kept.push(new ArrayBuffer(1e5))",
        "new ArrayBuffer(2e9)",
        "'x'.repeat(5e8)",
        "''.padStart(5e8)",
        "for (let text = 'x'; ; ) text += text",
        "Array(5e8).join()",
        "1n << 1000000000n");
  }

  @Test
  void stackEndsRecursionAtTheLimit() {
    String nest = "(function nest(n) { return n && 1 + nest(n - 1); })(%d)";
    assertStops(runner().stackLimit(50), "stack", nest.formatted(60));
    assertStops(runner().stackLimit(10_000_000), "stack", nest.formatted(20_000_000));
    try (Script script = runner().stackLimit(50).load()) {
      assertEquals(40, script.call("run", Integer.class, nest.formatted(40)));
    }
  }

  @Test
  void outputIsCountedForEachCall() {
    assertStops(runner().outputLimit(10), "output", "console.error('x'.repeat(10))");
    try (Script script = runner().outputLimit(10).load()) {
      script.call("run", Integer.class, "1");
      script.call("run", Integer.class, "2");
    }
    assertEquals("finally\nfinally\n", out.toString(UTF_8));
  }

  @Test
  void aWorkerSharesTheLimitsOfItsCall() {
    assertStops(
        runner().outputLimit(10).configure(context -> context.allowCreateThread(true)),
        "output",
        """
        var quiet = true;
        new (require('worker_threads').Worker)('console.log("x".repeat(99))', { eval: true })
          .on('error', () => console.log(1));
        0
        """);
  }

  @Test
  void interruptingAndCancellingEndAnEmptyLoop() throws Exception {
    for (boolean cancels : List.of(false, true)) {
      Context context = Embedded.builder().out(out).build();
      CountDownLatch running = new CountDownLatch(1);
      ProxyExecutable started =
          arguments -> {
            running.countDown();
            return true;
          };
      context.getBindings("ellipsis").putMember("started", started);
      String code = "try { started(); for (;;); } finally { console.log('finally'); }";
      CompletableFuture<PolyglotException> stop =
          CompletableFuture.supplyAsync(
              () -> assertThrows(PolyglotException.class, () -> context.eval("ellipsis", code)));
      running.await();
      if (!cancels) {
        context.interrupt(Duration.ZERO);
        assertTrue(stop.get().isInterrupted());
        assertEquals(2, context.eval("ellipsis", "1 + 1").asInt());
      }
      context.close(true);
      assertEquals(cancels, stop.get().isCancelled());
      assertEquals("", out.toString(UTF_8));
    }
  }

  @Test
  void statementLimitsCountEmptyBodies() {
    ResourceLimits limits = ResourceLimits.newBuilder().statementLimit(1000, null).build();
    for (String code :
        List.of(
            "for (;;);", "while (true) {}", "do {} while (1)", "for (;;) { function f() {} }")) {
      Context context = Embedded.builder().resourceLimits(limits).build();
      assertTrue(
          assertThrows(PolyglotException.class, () -> context.eval("ellipsis", code))
              .isResourceExhausted());
      context.close(true);
    }
  }

  @Test
  void theLauncherStopsWithOneLine() throws Exception {
    assertEquals(
        new Run(124, "", "ellipsis: The time limit of 300 ms was exceeded\n"),
        Run.engine("--timeout=0.3s", "-e", "process.on('exit', console.log); for (;;);"));
    assertEquals("2\n", Run.engine("--timeout=1h", "-p", "1 + 1").output());
    Run.engine("--timeout=soon", "-p", "1").assertFails(9, "--timeout requires");
    Run.engine("--ellipsis.stack-limit=-1", "-p", "1").assertFails(9, "whole number");
  }

  /** Values this large are worked on in pieces, so that a limit can strike between them. */
  @Test
  void workInPiecesIsRight() {
    BigInteger left = BigInteger.valueOf(-6).pow(400_001);
    BigInteger right = BigInteger.valueOf(7).pow(200_000);
    String code =
        """
        const left = (-6n) ** 400001n, right = 7n ** 200000n;
        const sorted = Int32Array.from({ length: 3e5 }, (_, i) => (i * 7919) % 3e5).sort();
        [left * right, left / right, left % right].map((n) => n.toString(16)).join() +
          [left, sorted.every((value, i) => value === i)]
        """;
    String expected =
        "%x,%x,%x%d,true"
            .formatted(left.multiply(right), left.divide(right), left.remainder(right), left);
    try (Context context = Embedded.builder().build()) {
      assertTrue(expected.equals(context.eval("ellipsis", code).asString()));
    }
  }
}
