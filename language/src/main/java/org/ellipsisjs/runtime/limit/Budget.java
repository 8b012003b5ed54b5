package org.ellipsisjs.runtime.limit;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What is left to one call, which the workers that it starts share. Any thread may use it. */
public final class Budget {
  final Limits limits;
  private final long start = System.nanoTime();
  private final AtomicLong allocated = new AtomicLong();
  private final AtomicLong written = new AtomicLong();
  private final AtomicReference<@Nullable String> verdict = new AtomicReference<>();

  Budget(Limits limits) {
    this.limits = limits;
  }

  /** The message for the first limit that was passed, if one was. */
  @Nullable String verdict() {
    return verdict.get();
  }

  void exceed(String message) {
    verdict.compareAndSet(null, message);
  }

  void checkTime() {
    long nanos = TimeUnit.MILLISECONDS.toNanos(limits.milliseconds());
    if (nanos != 0 && System.nanoTime() - start > nanos) {
      exceed(limits.timeExceeded());
    }
  }

  void countAllocation(long bytes) {
    if (allocated.addAndGet(bytes) > limits.allocatedBytes()) {
      exceed(limits.allocationExceeded());
    }
  }

  void countOutput(int bytes) {
    if (limits.outputBytes() != 0 && written.addAndGet(bytes) > limits.outputBytes()) {
      exceed(limits.outputExceeded());
    }
  }
}
