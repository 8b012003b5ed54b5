package org.ellipsisjs.runtime.limit;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What is left to one call, which the workers that it starts share. Any thread may use it. */
public final class Budget {
  final Limits limits;
  private final long start;
  private final long milliseconds;
  private final boolean isOfLoading;
  private final AtomicLong allocated = new AtomicLong();
  private final AtomicLong written = new AtomicLong();
  private final AtomicReference<@Nullable String> verdict = new AtomicReference<>();

  Budget(Limits limits) {
    this(limits, System.nanoTime(), limits.milliseconds(), false);
  }

  /** Loading has a time of its own, which may have begun earlier. */
  Budget(Limits limits, long start, long milliseconds, boolean isOfLoading) {
    this.limits = limits;
    this.start = start;
    this.milliseconds = milliseconds;
    this.isOfLoading = isOfLoading;
  }

  /** The message for the first limit that was passed, if one was. */
  @Nullable String verdict() {
    return verdict.get();
  }

  void exceed(String message) {
    verdict.compareAndSet(null, message);
  }

  void checkTime() {
    long nanos = TimeUnit.MILLISECONDS.toNanos(milliseconds);
    if (nanos != 0 && System.nanoTime() - start > nanos) {
      exceed(
          "The time limit of "
              + milliseconds
              + " ms was exceeded"
              + (isOfLoading ? " while loading" : ""));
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
