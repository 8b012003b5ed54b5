package org.ellipsisjs.tests;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;

/**
 * Calls well-behaved scripts from many threads, beside scripts that overflow the stack, hoard
 * memory, spin and get interrupted. Its arguments are a seed and the number of calls.
 */
final class Soak {
  private static final int THREADS = 16;
  private static final int CALLS_IN_A_ROUND = 50;
  private static final String PRICING =
      """
      export const total = (n, rate) => ({
        cents: Array.from({ length: n }, (_, i) => i * rate).reduce((a, b) => a + b, 0),
        label: `${n} at ${rate}`.toUpperCase(),
      });""";

  record Total(int cents, String label) {}

  private final List<Family> families = Family.all();
  private final AtomicInteger faults = new AtomicInteger();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<AtomicInteger> troubles = new ArrayList<>();
  private final SplittableRandom seeds;
  private volatile boolean done;

  private Soak(long seed) {
    seeds = new SplittableRandom(seed);
  }

  public static void main(String[] args) throws Exception {
    Soak soak = new Soak(Long.parseLong(args[0]));
    try {
      soak.run(Integer.parseInt(args[1]));
    } catch (Exception | Error failure) {
      soak.fault(failure);
    } finally {
      // A troublemaker's thread may never end.
      Runtime.getRuntime().halt(0);
    }
  }

  private void run(int calls) throws Exception {
    List<Future<?>> troublemakers =
        List.of(
            repeat(this::overflow),
            repeat(this::hoard),
            repeat(this::spin),
            repeat(this::interrupt));
    int made = 0;
    try (Script pricing = Script.fromText(PRICING).timeLimit(Duration.ofMinutes(2)).load();
        Script varied = Script.fromText(Overflows.script(Overflows.Way.CALLS, families)).load()) {
      // The calls go on until each kind of trouble has happened beside them.
      while (made < calls
          || troubles.stream().anyMatch(count -> count.get() < Hoards.SCRIPTS.size())) {
        List<Future<?>> callers = new ArrayList<>();
        for (int i = 0; i < THREADS; i++) {
          SplittableRandom random = seeds.split();
          callers.add(threads.submit(() -> behave(pricing, varied, random)));
        }
        for (Future<?> caller : callers) {
          caller.get();
        }
        made += THREADS * CALLS_IN_A_ROUND;
      }
    }
    done = true;
    for (Future<?> troublemaker : troublemakers) {
      troublemaker.get();
    }
    System.out.println(faults + " faults in " + made + " calls, beside troubles " + troubles);
  }

  private void behave(Script pricing, Script varied, SplittableRandom random) {
    for (int call = 0; call < CALLS_IN_A_ROUND; call++) {
      int n = random.nextInt(families.size());
      int rate = random.nextInt(100);
      try {
        if (random.nextInt(10) == 0) {
          expect(families.get(n).expected(), varied.call("plain", String.class, n));
        } else {
          expect(
              new Total(rate * n * (n - 1) / 2, n + " AT " + rate),
              pricing.call("total", Total.class, n, rate));
        }
      } catch (RuntimeException | Error failure) {
        fault(failure);
      }
    }
    // The troublemakers need the cores too.
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
  }

  private Future<?> repeat(Consumer<SplittableRandom> trouble) {
    SplittableRandom random = seeds.split();
    AtomicInteger count = new AtomicInteger();
    troubles.add(count);
    return threads.submit(
        () -> {
          for (; !done; count.incrementAndGet()) {
            try {
              trouble.accept(random);
            } catch (RuntimeException | Error failure) {
              fault(failure);
            }
          }
        });
  }

  private void overflow(SplittableRandom random) {
    Overflows.Way way = Overflows.Way.values()[random.nextInt(Overflows.Way.values().length)];
    try (Script script = Script.fromText(Overflows.script(way, families)).load()) {
      int first = random.nextInt(families.size());
      for (int i = 0; i < 4; i++) {
        int index = (first + i) % families.size();
        expect(families.get(index).expected(), script.call("run", String.class, index));
      }
    }
  }

  private void hoard(SplittableRandom random) {
    ScriptBuilder builder =
        Script.fromText(Hoards.SCRIPTS.get(random.nextInt(Hoards.SCRIPTS.size())));
    runUntilStopped(random.nextBoolean() ? builder.memoryLimit(8 << 20) : builder);
  }

  private void spin(SplittableRandom random) {
    runUntilStopped(
        Script.fromText("function run() { for (;;); }")
            .timeLimit(Duration.ofMillis(300 + random.nextInt(500))));
  }

  private void interrupt(SplittableRandom random) {
    Thread victim = Thread.currentThread();
    String body = random.nextBoolean() ? "for (;;);" : "setInterval(() => {}, 1);";
    try (Script script = Script.fromText("function run() { " + body + " }").load()) {
      int delay = random.nextInt(300);
      Future<?> unused =
          threads.submit(
              () -> {
                Thread.sleep(delay);
                victim.interrupt();
                return null;
              });
      callUntilStopped(script);
      expect(true, Thread.interrupted());
    }
  }

  private void runUntilStopped(ScriptBuilder builder) {
    try (Script script = builder.load()) {
      callUntilStopped(script);
    } catch (EllipsisException whileLoading) {
      expect(EllipsisException.Kind.STOPPED, whileLoading.kind());
    }
  }

  private void callUntilStopped(Script script) {
    try {
      while (true) {
        script.call("run", void.class);
      }
    } catch (EllipsisException stopped) {
      expect(EllipsisException.Kind.STOPPED, stopped.kind());
    }
  }

  private void expect(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      fault(new AssertionError("Expected " + expected + ", but got " + actual));
    }
  }

  private void fault(Throwable failure) {
    if (faults.incrementAndGet() < 5) {
      failure.printStackTrace();
    }
  }
}
