package org.ellipsisjs.runtime.realm;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-jobs, and ahead of them the jobs of {@code process.nextTick}. */
public final class JobQueue {
  private final Deque<Runnable> jobs = new ArrayDeque<>(0);
  private final Deque<Runnable> ticks = new ArrayDeque<>(0);
  private final List<Runnable> drainedActions = new ArrayList<>(0);
  private @Nullable Runnable running;

  public @Nullable Runnable running() {
    return running;
  }

  @TruffleBoundary
  public void enqueue(Runnable job) {
    jobs.add(job);
  }

  @TruffleBoundary
  public void enqueueTick(Runnable job) {
    ticks.add(job);
  }

  /** Adds an action to run each time the queue has run empty. It may add jobs. */
  @TruffleBoundary
  public void whenDrained(Runnable action) {
    drainedActions.add(action);
  }

  void clear() {
    jobs.clear();
    ticks.clear();
  }

  boolean isIdle() {
    return jobs.isEmpty() && ticks.isEmpty() && drainedActions.isEmpty();
  }

  /** Runs jobs until none is left, those that they add included. */
  void runReady() {
    do {
      runAll(ticks);
      runPromiseJobs();
      for (int i = 0; ticks.isEmpty() && i < drainedActions.size(); i++) {
        drainedActions.get(i).run();
      }
    } while (!jobs.isEmpty() || !ticks.isEmpty());
  }

  /** Runs code and then the promise jobs that it added. If that is stopped, they are dropped. */
  @TruffleBoundary
  public Object runWithOwnJobs(Supplier<Object> code) {
    List<Runnable> earlier = new ArrayList<>(jobs);
    jobs.clear();
    try {
      Object result = code.get();
      runPromiseJobs();
      return result;
    } catch (JsException thrown) {
      earlier.addAll(jobs);
      throw thrown;
    } finally {
      jobs.clear();
      jobs.addAll(earlier);
    }
  }

  void runPromiseJobs() {
    runAll(jobs);
  }

  private void runAll(Deque<Runnable> queue) {
    if (queue.isEmpty()) {
      return;
    }
    Runnable outer = running;
    try {
      for (Runnable job = queue.poll(); job != null; job = queue.poll()) {
        running = job;
        job.run();
        Safepoint.poll(null);
      }
    } finally {
      running = outer;
    }
  }
}
