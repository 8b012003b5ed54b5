package org.ellipsisjs.test262;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs files under a time limit. A hang costs the lane its thread and engine, not the run. */
final class Lane {
  private static final long STACK_BYTES = 64L << 20;

  private final Suite suite;
  private final Settings settings;
  private ExecutorService thread;
  private Executor executor;

  Lane(Suite suite, Settings settings) {
    this.suite = suite;
    this.settings = settings;
    this.thread = Executors.newSingleThreadExecutor(Lane::daemon);
    this.executor = Executor.of(suite, settings);
  }

  Outcome run(String path) throws InterruptedException {
    Executor current = executor;
    Future<Outcome> outcome = thread.submit(() -> current.run(path));
    long seconds = settings.timeout().toSeconds();
    try {
      return outcome.get(seconds, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      return Outcome.crash(e.getCause() == null ? e : e.getCause());
    } catch (TimeoutException e) {
      daemon(current::cancel).start();
      thread.shutdownNow();
      thread = Executors.newSingleThreadExecutor(Lane::daemon);
      executor = Executor.of(suite, settings);
      return new Outcome(Outcome.Kind.HANG, "still running after " + seconds + " s");
    }
  }

  private static Thread daemon(Runnable work) {
    Thread daemon = new Thread(null, work, "test262", STACK_BYTES);
    daemon.setDaemon(true);
    return daemon;
  }
}
