package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replacing and closing a script while it is called. */
@Timeout(120)
class ScriptReloadTest extends Scripts {
  private static final int RELOADS = 100;
  private static final int CALLS_IN_A_VERSION = 10_000;

  /** A version that was kept would take several times its share of this. */
  private static final long MOST_GROWTH = 4 << 20;

  interface Rule {
    int version();

    int hold();

    CompletableFuture<Integer> later();

    default String note() {
      return "Java's";
    }
  }

  interface Sum {
    long add(int a, int b);
  }

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Semaphore entered = new Semaphore(0);
  private final Semaphore released = new Semaphore(0);

  @AfterEach
  void stopThreads() {
    threads.shutdownNow();
  }

  private ScriptBuilder version(int number, String more) {
    Runnable block =
        () -> {
          entered.release();
          released.acquireUninterruptibly();
        };
    return Script.fromText(
            "export const version = () => %d, hold = () => (block(), version()), later = hold; %s"
                .formatted(number, more))
        .global("block", block);
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(2);
    }
  }

  @Test
  void aReloadSwitchesAtOnceAndLetsRunningCallsFinish() throws Exception {
    Script script = load(version(1, "").poolSize(1));
    Rule rule = script.as(Rule.class);
    Future<Integer> running = threads.submit(rule::hold);
    entered.acquire();
    CompletableFuture<Integer> queued = rule.later();

    script.reload(version(2, "export const note = () => `the script's`"));
    assertEquals(2, rule.version());
    assertEquals(2, script.call("version", int.class));
    assertEquals("the script's", rule.note());
    assertEquals(2, script.statistics().contexts());

    released.release(2);
    assertEquals(List.of(1, 1), List.of(running.get(), queued.get()));
    await(() -> script.statistics().contexts() == 1);
    script.reload(version(3, ""));
    assertEquals("Java's", rule.note());
    assertEquals(5, script.statistics().calls());
  }

  @Test
  void aVersionThatFailsLeavesTheOldOneWithItsImports(@TempDir Path folder) throws IOException {
    Path main = Files.writeString(folder.resolve("a.mjs"), "export * from './b.mjs'");
    Path part = folder.resolve("b.mjs");
    String adds = "export const add = (a, b) => a + b + %d, quit = () => process.exit()";
    Files.writeString(part, adds.formatted(100));
    Script script = load(Script.fromFile(main).allowReading(folder));
    Sum sum = script.as(Sum.class);

    Files.writeString(part, "export const add = (");
    assertThrows(EllipsisException.class, script::reload);
    Files.writeString(part, "throw new Error('not today')");
    assertThrows(EllipsisException.class, script::reload);
    Files.writeString(part, "export const sub = 1");
    assertTrue(
        assertThrows(IllegalArgumentException.class, script::reload).getMessage().contains("add"));
    Files.delete(part);
    Files.move(main, folder.resolve("away"));
    assertThrows(UncheckedIOException.class, script::reload);
    assertEquals(103, sum.add(1, 2));
    // Its one context ends, so the next call has to load the old version again.
    assertEquals(EllipsisException.Kind.STOPPED, failure(script, "quit").kind());
    assertEquals(103, sum.add(1, 2));
    assertEquals(0, script.statistics().reloads());

    Files.writeString(main, "export default (a, b) => a + b + 200");
    script.reload();
    assertEquals(203, sum.add(1, 2));
  }

  @Test
  void aReloadFollowsALinkThatHasBeenSwapped(@TempDir Path folder) throws IOException {
    for (String release : List.of("1", "2")) {
      Path files = Files.createDirectory(folder.resolve(release));
      Files.writeString(files.resolve("a.mjs"), "export * from './b.mjs'");
      Files.writeString(files.resolve("b.mjs"), "export const n = base + " + release);
      Files.writeString(files.resolve("lib.js"), "var base = 10 * " + release);
    }
    Path link = Files.createSymbolicLink(folder.resolve("current"), folder.resolve("1"));
    Script script =
        load(
            Script.fromFile(link.resolve("a.mjs"))
                .preloadFile(link.resolve("lib.js"))
                .allowReading(link));
    Files.delete(link);
    Files.createSymbolicLink(link, folder.resolve("2"));
    assertEquals(11, script.call("n", int.class));
    script.reload();
    assertEquals(22, script.call("n", int.class));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void aDrainingCloseFinishesWhatHasBegunAndRefusesTheRest(int poolSize) throws Exception {
    AtomicReference<Rule> self = new AtomicReference<>();
    Supplier<Integer> again = () -> self.get().version();
    Script script =
        load(
            version(1, "export const nested = () => hold() + again()")
                .global("again", again)
                .poolSize(poolSize));
    Rule rule = script.as(Rule.class);
    self.set(rule);
    Future<Integer> running = threads.submit(() -> script.call("nested", int.class));
    entered.acquire();
    List<CompletableFuture<Integer>> queued = List.of(rule.later(), rule.later());
    rule.later().cancel(false);

    Future<Boolean> closing = threads.submit(() -> script.close(Duration.ofMinutes(1)));
    await(() -> isRefused(() -> script.as(Rule.class)));
    assertTrue(isRefused(rule::version));
    assertTrue(isRefused(script::reload));
    assertTrue(rule.later().isCompletedExceptionally());
    assertFalse(closing.isDone());

    released.release(4);
    assertTrue(closing.get());
    assertEquals(
        List.of(2, 1, 1), List.of(running.get(), queued.get(0).get(), queued.get(1).get()));
    assertEquals(0, script.statistics().contexts());
  }

  private static boolean isRefused(Runnable use) {
    try {
      use.run();
      return false;
    } catch (IllegalStateException closed) {
      return closed.getMessage().equals("script.js is closed");
    }
  }

  @Test
  void closingStopsWhatOutlastsItsTimeInEveryVersion() throws Exception {
    String endless = "export function spin() { block(); for (;;); }";
    Script script = load(version(1, endless));
    released.release(2);
    List<Future<?>> calls = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      calls.add(threads.submit(() -> script.call("spin", void.class)));
      entered.acquire();
      script.reload(version(2, endless));
    }
    assertFalse(script.close(Duration.ofMillis(50)));
    for (Future<?> call : calls) {
      Throwable cause = assertThrows(ExecutionException.class, call::get).getCause();
      assertEquals(EllipsisException.Kind.STOPPED, ((EllipsisException) cause).kind());
    }
  }

  @Test
  void aMillionCallsAcrossAHundredReloadsAllSucceedInAFlatHeap() throws Exception {
    Map<String, String> modules = new ConcurrentHashMap<>();
    modules.put("main.js", "import { v } from './v.js'; export const add = (a, b) => v + a + b");
    String ballast = "; export const kept = new Array(50000).fill(v)";
    modules.put("v.js", "export const v = 0" + ballast);
    Script script = load(Script.fromModule("main.js", modules::get));
    Sum sum = script.as(Sum.class);
    AtomicInteger inForce = new AtomicInteger();
    AtomicBoolean done = new AtomicBoolean();
    List<Future<Long>> callers = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      callers.add(threads.submit(() -> callUntil(done, sum, inForce)));
    }
    long early = 0;
    for (int version = 1; version <= RELOADS; version++) {
      long enough = script.statistics().calls() + CALLS_IN_A_VERSION;
      await(
          () -> script.statistics().calls() >= enough || callers.stream().anyMatch(Future::isDone));
      modules.put("v.js", "export const v = " + version + ballast);
      script.reload();
      inForce.set(version);
      early = version == RELOADS / 5 ? heapInUse() : early;
    }
    long late = heapInUse();
    done.set(true);
    long calls = 0;
    for (Future<Long> caller : callers) {
      calls += caller.get();
    }
    System.out.printf("%,d calls; heap %,d then %,d KB%n", calls, early >> 10, late >> 10);
    assertTrue(calls >= RELOADS * CALLS_IN_A_VERSION);
    assertTrue(script.close(Duration.ofMinutes(1)));
    assertEquals(calls, script.statistics().calls());
    assertEquals(0, script.statistics().failures());
    assertTrue(late - early < MOST_GROWTH, "the heap grew by " + (late - early));
  }

  private static long callUntil(AtomicBoolean done, Sum sum, AtomicInteger inForce) {
    long calls = 0;
    for (; !done.get(); calls++) {
      int least = inForce.get();
      long version = sum.add(1000, 2000) - 3000;
      assertTrue(version >= least && version <= inForce.get() + 1);
      if (calls % 256 == 0) {
        // The reloading thread needs its share of a small machine.
        LockSupport.parkNanos(1);
      }
    }
    return calls;
  }

  /** The least of some looks, since callers go on and an old version may be finishing. */
  private static long heapInUse() throws InterruptedException {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 4; i++) {
      Thread.sleep(30);
      System.gc();
      least =
          Math.min(
              least,
              ManagementFactory.getMemoryPoolMXBeans().stream()
                  .filter(pool -> pool.getCollectionUsage() != null)
                  .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                  .sum());
    }
    return least;
  }
}
