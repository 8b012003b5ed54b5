package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The memory limit counts what a context keeps, wherever it keeps it, and nothing else. */
class MemoryLimitTest extends Scripts {
  private static final int LIMIT = 2 << 20;
  private static final String EXCEEDED = "The memory limit of " + LIMIT + " bytes was exceeded";

  private static ScriptBuilder limited(String text) {
    return Script.fromText(text).memoryLimit(LIMIT).poolSize(1);
  }

  /** Each keeps about ten kilobytes. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "kept.push(new Array(1250).fill(0.5))",
        "kept.push(new Uint8Array(10000))",
        "kept.push(String(n).padEnd(10000, 'x').toUpperCase())",
        "for (let i = 0; i < 120; i++) text += 'abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyz'",
        "kept.push(BigInt(n + 1) << 80000n)",
        "const big = new Uint8Array(10000); kept.push(() => big)",
        "weak.set(kept[n] = {}, new Uint8Array(10000))",
        "kept.push((function* (big) { yield; yield big; })(new Uint8Array(10000)))",
        "never.then((n) => n, Object.bind(new Uint8Array(10000)))",
        "setTimeout(Object, 1e9, new Uint8Array(10000)).unref()",
        "Math['p' + n] = new Map([[1, new Uint8Array(10000)]])",
        "kept.push(new Function('return ' + '1+'.repeat(100) + n))"
      })
  void aLittleOnEveryCallAddsUp(String keep) {
    Script script =
        load(
            limited(
                """
                const kept = [], weak = new WeakMap(), never = new Promise(() => {});
                let text = '', n = 0;
                export function run() { %s; return ++n; }"""
                    .formatted(keep)));
    int calls = callUntilStopped(script);
    assertTrue(calls > LIMIT / 20_000 && calls < LIMIT / 5_000, () -> calls + " calls");
    assertEquals(1, script.call("run", int.class));
  }

  private static int callUntilStopped(Script script) {
    for (int calls = 0; calls < LIMIT / 1000; calls++) {
      try {
        script.call("run", int.class);
      } catch (EllipsisException stopped) {
        assertEquals(EllipsisException.Kind.STOPPED, stopped.kind());
        assertEquals(EXCEEDED, stopped.getMessage());
        return calls;
      }
    }
    return Integer.MAX_VALUE;
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 4})
  void whatOnlyARunningCallHoldsCounts(int threshold) {
    for (String body :
        List.of(
            "let list; for (let i = 0; i < n; i++) list = { list }; return 0;",
            "const all = []; for (let i = 0; i < n; i++) all.push(i + 0.5); return 0;",
            "let list; for (let i = 0; i < n / 99; i++) list = [list, chain()]; return 0;",
            "return Array.from({ length: n }, () => ({})).length;",
            "return [...(function* () { for (let i = 0; i < n; i++) yield {}; })()].length;",
            "return new Set((function* () { for (let i = 0; i < n; i++) yield i; })()).size;",
            "try { return new Uint8Array(n * 9).length; } catch { return 0; }")) {
      String text =
          "function chain() { let list; for (let i = 0; i < 99; i++) list = { list }; return list; } function run(n) { %s }";
      Script script = load(Crossing.withThreshold(limited(text.formatted(body)), threshold));
      for (int i = 0; i < 20; i++) {
        script.call("run", int.class, 200);
      }
      assertEquals(EXCEEDED, failure(script, "run", 10_000_000).getMessage(), body);
    }
  }

  @Test
  void garbageSharedTextAndJavaObjectsDoNotCount() {
    List<Object> large = new ArrayList<>(Collections.nCopies(2_000_000, "x"));
    Script script =
        load(
            limited(
                    """
                    const text = 'abc'.repeat(1e5).toUpperCase(), kept = [holder.get()];
                    for (let i = 0; i < 1000; i++) kept.push(text, text.slice(i));
                    function run() {
                      let sum = 0;
                      for (let i = 0; i < 200; i++) sum += Array.from({ length: 2000 }, () => ({})).length;
                      return sum;
                    }""")
                .global("holder", new AtomicReference<>(large)));
    for (int i = 0; i < 5; i++) {
      assertEquals(400_000, script.call("run", int.class));
    }
  }

  @Test
  void aPolyglotContextHasItToo() {
    Context context =
        Embedded.builder().option("ellipsis.memory-limit", String.valueOf(LIMIT)).build();
    Value keep =
        context.eval(Embedded.LANGUAGE, "(kept => () => kept.push(new Uint8Array(1e5)))([])");
    PolyglotException stopped =
        assertThrows(
            PolyglotException.class,
            () -> {
              for (int i = 0; i < 100; i++) {
                keep.execute();
              }
            });
    assertTrue(stopped.isResourceExhausted());
    assertEquals(EXCEEDED, stopped.getMessage());
  }

  @Test
  void theLauncherHasAFlag() throws Exception {
    Run.engine("--memory-limit=2m", "-e", "for (const all = []; ; ) all.push({})")
        .assertFails(124, EXCEEDED);
    assertEquals("1\n", Run.engine("--memory-limit=64MB", "-p", "1").output());
    Run.engine("--memory-limit=lots", "-p", "1")
        .assertFails(9, "--memory-limit requires a positive size");
  }

  @Test
  void itHoldsOnAVirtualThread() throws Exception {
    assertEquals(
        (EXCEEDED + "\n").repeat(2),
        OwnJvm.ofJdk25().run(List.of("-Xmx1g"), OnVirtualThread.class).output());
  }

  static final class OnVirtualThread {
    public static void main(String[] args) throws Exception {
      ExecutorService virtual =
          (ExecutorService)
              Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
      for (String text : Hoards.SCRIPTS.subList(1, 3)) {
        try (Script script = limited(text).load()) {
          System.out.println(
              virtual
                  .submit(() -> Hoards.untilStopped(script, "run"))
                  .get()
                  .replace("STOPPED ", ""));
        }
      }
    }
  }
}
