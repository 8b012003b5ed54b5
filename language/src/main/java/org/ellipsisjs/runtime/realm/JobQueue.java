package org.ellipsisjs.runtime.realm;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import java.util.ArrayDeque;
import java.util.Deque;

/** https://tc39.es/ecma262/#sec-jobs */
public final class JobQueue {
  private final Deque<Runnable> jobs = new ArrayDeque<>(0);

  @TruffleBoundary
  public void enqueue(Runnable job) {
    jobs.add(job);
  }

  /** Runs jobs until none is left, those that they add included. */
  @TruffleBoundary
  public void drain() {
    for (Runnable job = jobs.poll(); job != null; job = jobs.poll()) {
      job.run();
      TruffleSafepoint.poll(null);
    }
  }
}
