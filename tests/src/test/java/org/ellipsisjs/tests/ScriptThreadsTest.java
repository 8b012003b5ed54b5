package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** One script under many threads. {@code -Dellipsis.calls=1000000} runs it at full size. */
class ScriptThreadsTest extends Scripts {
  private static final int THREADS = 16;
  private static final int ROUNDS = 5;
  private static final int CALLS = Integer.getInteger("ellipsis.calls", 4000);

  /** Far less than a context for each call of the smallest run would take. */
  private static final long MOST_GROWTH = 8 << 20;

  private static final String RULES =
      """
      let calls = 0;
      export async function total({ id, prices }) {
        const seen = ++calls + (globalThis.mark ?? 0) + ([].mark ?? 0);
        globalThis.mark = Array.prototype.mark = 1;
        globalThis.current = id;
        await null;
        return { id: current, sum: prices.reduce((a, b) => a + b, id), fresh: seen === 1 };
      }
      """;

  record Order(int id, List<Integer> prices) {}

  record Total(int id, long sum, boolean fresh) {}

  interface Pricing {
    Total total(Order order);
  }

  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);

  @AfterEach
  void stopThreads() {
    threads.shutdown();
  }

  @Test
  void pooledCallsGiveRightAnswersFromFewContexts() throws Exception {
    int fresh = freshCalls("pooled", Script.fromText(RULES));
    assertTrue(fresh <= THREADS, fresh + " contexts");
  }

  @Test
  void isolatedCallsSeeNothingOfEachOther() throws Exception {
    assertEquals(CALLS, freshCalls("isolated", Script.fromText(RULES).isolated()));
  }

  @Test
  void aPoolOfOneKeepsOneSetOfVariables() throws Exception {
    Script script = load(Script.fromText("let n = 0; export const next = () => ++n;").poolSize(1));
    inParallel(400, id -> script.call("next", int.class));
    assertEquals(401, script.call("next", int.class));
  }

  @Test
  void aCallWithinACallDoesNotWaitForTheFullPool() {
    Script script =
        load(Script.fromText("export const call = (f) => f ? f() + 1 : 1;").poolSize(1));
    Supplier<Integer> inner = () -> script.call("call", int.class);
    assertEquals(2, script.call("call", int.class, inner));
  }

  /** Checks each answer and the heap, and counts the calls that were the first in their context. */
  private int freshCalls(String label, ScriptBuilder builder) throws Exception {
    Pricing pricing = load(builder).as(Pricing.class);
    AtomicInteger fresh = new AtomicInteger();
    List<Long> heap = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      inParallel(
          CALLS / ROUNDS,
          id -> {
            Total total = pricing.total(new Order(id, List.of(1, 2, id)));
            assertEquals(new Total(id, 3 + 2L * id, total.fresh()), total);
            fresh.addAndGet(total.fresh() ? 1 : 0);
          });
      System.gc();
      heap.add(Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    }
    if (System.getProperty("ellipsis.calls") != null) {
      System.out.println(label + ", bytes in use after each round: " + heap);
    }
    assertTrue(heap.get(ROUNDS - 1) - heap.get(0) < MOST_GROWTH, heap::toString);
    return fresh.get();
  }

  private void inParallel(int calls, Consumer<Integer> call) throws Exception {
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          for (int id = next.getAndIncrement(); id < calls; id = next.getAndIncrement()) {
            call.accept(id);
          }
        };
    for (Future<Object> done :
        threads.invokeAll(Collections.nCopies(THREADS, Executors.callable(work)))) {
      done.get();
    }
  }
}
