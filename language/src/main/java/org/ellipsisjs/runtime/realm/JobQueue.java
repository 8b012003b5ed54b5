package org.ellipsisjs.runtime.realm;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** https://tc39.es/ecma262/#sec-jobs */
public final class JobQueue {
  private final Deque<Runnable> jobs = new ArrayDeque<>(0);
  private final List<Runnable> drainedActions = new ArrayList<>(0);

  @TruffleBoundary
  public void enqueue(Runnable job) {
    jobs.add(job);
  }

  /** Adds an action to run each time the queue has run empty. It may add jobs. */
  @TruffleBoundary
  public void whenDrained(Runnable action) {
    drainedActions.add(action);
  }

  /** Runs jobs until none is left, those that they add included. */
  @TruffleBoundary
  public void drain() {
    do {
      for (Runnable job = jobs.poll(); job != null; job = jobs.poll()) {
        job.run();
        TruffleSafepoint.poll(null);
      }
      drainedActions.forEach(Runnable::run);
    } while (!jobs.isEmpty());
  }
}
