package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.ellipsisjs.Jit;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;
import org.ellipsisjs.bytecode.Backend;
import org.ellipsisjs.bytecode.Region;
import org.ellipsisjs.bytecode.Toolchain;
import org.ellipsisjs.bytecode.Unit;
import org.ellipsisjs.bytecode.WarmFunction;
import org.ellipsisjs.runtime.call.Entry;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.Ladder;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;

/** When code is compiled, who shares it, and that it goes away. */
class BytecodeLifeTest {
  private static final int SCRIPTS = Integer.getInteger("bytecode.scripts", 600);
  private static final long SLACK_BYTES = 8 << 20;

  private static Context open(int threshold) {
    return Embedded.builder()
        .option("ellipsis.compile-threshold", String.valueOf(threshold))
        .build();
  }

  private static ScriptBuilder compiled(String code, int threshold) {
    return Script.fromText(code)
        .configure(
            context -> context.option("ellipsis.compile-threshold", String.valueOf(threshold)));
  }

  private static Ladder ladderOf(Context context, String global) {
    context.enter();
    try {
      JsFunction function = (JsFunction) Realm.current().globalObject().get(Keys.of(global));
      return Objects.requireNonNull(function.code().ladder);
    } finally {
      context.leave();
    }
  }

  @Test
  void theThresholdIsTheCallsBeforeCompiling() {
    try (Context context = open(100)) {
      Value twice = context.eval(Embedded.LANGUAGE, "function twice(n) { return 2 * n; } twice");
      for (int i = 0; i < 100; i++) {
        assertEquals(2 * i, twice.execute(i).asInt());
      }
      assertFalse(ladderOf(context, "twice").entry.getClass().isHidden());
      assertEquals(200, twice.execute(100).asInt());
      assertTrue(ladderOf(context, "twice").entry.getClass().isHidden());
    }
  }

  @Test
  void javaCanAskWhichJitRuns() {
    try (Context on = open(0);
        Context off = open(-1);
        Script script = compiled("", 5).load()) {
      boolean hasGraal = on.getEngine().getOptions().get("engine.Compilation") != null;
      assertEquals(hasGraal ? Jit.GRAAL : Jit.BYTECODE, Jit.byDefault());
      assertEquals(Jit.BYTECODE, Jit.of(on));
      assertEquals(hasGraal ? Jit.GRAAL : Jit.NONE, Jit.of(off));
      assertEquals(Jit.BYTECODE, script.jit());
    }
  }

  private static final class Faulty implements Backend {
    @Override
    public Entry compileEntry(Unit unit) {
      throw new VerifyError("a fault of the compiler");
    }

    @Override
    public Region compileRegion(Unit unit) {
      throw new VerifyError("a fault of the compiler");
    }
  }

  /** Assertions are on in tests, and only then is the fault thrown. */
  @Test
  void aFunctionThatFailsToCompileStaysInterpreted() {
    try (Context context = open(2)) {
      Value sum =
          context.eval(
              Embedded.LANGUAGE,
              "function sum(n) { let s = 0; while (n) s += n--; return s; } sum");
      assertEquals(0, sum.execute(0).asInt());
      Ladder ladder = ladderOf(context, "sum");
      context.enter();
      WarmFunction.of(
          ladder.root(),
          new Toolchain(Realm.current().agent().shared(), ladder.tiers(), new Faulty()));
      context.leave();
      assertTrue(assertThrows(PolyglotException.class, () -> sum.execute(100)).isInternalError());
      for (int n = 0; n < 100; n++) {
        assertEquals(n * (n + 1) / 2, sum.execute(n).asInt());
      }
    }
  }

  /** Each thread's values break the guesses that the others' led to. */
  @Test
  void threadsShareCompiledCode() throws Exception {
    String code =
        """
        const sum = (...terms) => terms.reduce((a, b) => a + b.value, 0);
        export function run(kind, n) {
          const term = (value) => ({ ['k' + kind]: kind, value: kind & 1 ? value / 2 : value });
          let total = 0;
          for (let i = 0; i < n; i++) total += sum(term(i), term(i));
          return total;
        }
        """;
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try (Script script = compiled(code, 10).load()) {
      List<Callable<Boolean>> tasks = new ArrayList<>();
      for (int i = 0; i < 400; i++) {
        int kind = i / 40 + i % 2;
        int n = i;
        tasks.add(
            () ->
                Objects.equals(
                    n * (n - 1) / (kind % 2 + 1), script.call("run", Integer.class, kind, n)));
      }
      for (Future<Boolean> right : threads.invokeAll(tasks)) {
        assertTrue(right.get());
      }
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  void closedScriptsLeaveNothingBehind() {
    ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
    runDistinctScripts(0, SCRIPTS / 3);
    long heap = usedAfterCollecting(false);
    long metaspace = usedAfterCollecting(true);
    long loadedEver = classes.getTotalLoadedClassCount();
    int loaded = classes.getLoadedClassCount();
    runDistinctScripts(SCRIPTS, SCRIPTS);
    long heapGrowth = usedAfterCollecting(false) - heap;
    long metaspaceGrowth = usedAfterCollecting(true) - metaspace;
    String growth = "heap %+d, metaspace %+d bytes".formatted(heapGrowth, metaspaceGrowth);
    System.out.println(SCRIPTS + " scripts: " + growth);
    assertTrue(classes.getTotalLoadedClassCount() - loadedEver >= SCRIPTS, "all were compiled");
    assertTrue(classes.getLoadedClassCount() - loaded < 200, "their classes were unloaded");
    assertTrue(heapGrowth < SLACK_BYTES && metaspaceGrowth < SLACK_BYTES, growth);
  }

  private static void runDistinctScripts(int first, int count) {
    for (int id = first; id < first + count; id++) {
      String code =
          "function run(n) { let s = 0; for (let i = 0; i < n; i++) s += ({ k%d: i }).k%1$d; return s + %1$d; }"
              .formatted(id);
      try (Script script = compiled(code, 10).load()) {
        assertEquals(4950 + id, script.call("run", Integer.class, 100));
      }
    }
  }

  private static long usedAfterCollecting(boolean metaspace) {
    System.gc();
    System.gc();
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      if (metaspace && pool.getName().equals("Metaspace")) {
        return pool.getUsage().getUsed();
      }
    }
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
