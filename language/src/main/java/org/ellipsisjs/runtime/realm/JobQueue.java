package org.ellipsisjs.runtime.realm;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * https://tc39.es/ecma262/#sec-jobs. Only {@link OutsideWork} may be reached from other threads.
 */
public final class JobQueue {
  private final Deque<Runnable> jobs = new ArrayDeque<>(0);
  private final List<Runnable> drainedActions = new ArrayList<>(0);
  private @Nullable OutsideWork outside;

  @TruffleBoundary
  public void enqueue(Runnable job) {
    jobs.add(job);
  }

  /** Adds an action to run each time the queue has run empty. It may add jobs. */
  @TruffleBoundary
  public void whenDrained(Runnable action) {
    drainedActions.add(action);
  }

  /** The jobs that wait for another thread or for a deadline. */
  @TruffleBoundary
  public OutsideWork outside() {
    if (outside == null) {
      outside = new OutsideWork();
    }
    return outside;
  }

  /** As {@link #runReady}, and blocks for as long as outside work can still bring a job. */
  @TruffleBoundary
  public void drain() {
    do {
      runReady();
    } while (outside != null && outside.await());
  }

  /** Runs jobs until none is ready, those that they add included. */
  @TruffleBoundary
  public void runReady() {
    do {
      for (Runnable job = next(); job != null; job = next()) {
        job.run();
        TruffleSafepoint.poll(null);
      }
      drainedActions.forEach(Runnable::run);
    } while (!jobs.isEmpty());
  }

  private @Nullable Runnable next() {
    // Asked each time, so that a chain of promise jobs that polls for a result gets it.
    if (outside != null) {
      outside.moveReadyTo(jobs);
    }
    return jobs.poll();
  }
}
