package org.ellipsisjs.runtime.limit;

import com.oracle.truffle.api.TruffleContext;

/** One thread's stay in one context, charged to a budget. */
final class Meter {
  final Budget budget;
  private final TruffleContext context;
  private final Thread thread = Thread.currentThread();
  private long allocated;
  private boolean ended;

  Meter(Budget budget, TruffleContext context) {
    this.budget = budget;
    this.context = context;
    if (countsAllocation()) {
      allocated = AllocationCounter.bytesOf(thread);
      if (allocated < 0) {
        budget.exceed(
            "The allocation limit cannot be kept here: the JVM does not count this thread's"
                + " allocations. Call from a platform thread.");
      }
    }
  }

  /** For the watchdog. Once this has seen a verdict, {@link #end} sees it too. */
  synchronized void inspect() {
    if (ended) {
      return;
    }
    measure();
    String verdict = budget.verdict();
    if (verdict != null) {
      ended = true;
      // Cancelling waits for the thread, which may be stuck in Java. The watchdog must go on.
      Watchdog.startDaemon("ellipsis-stop", () -> context.closeResourceExhausted(null, verdict));
    }
  }

  synchronized void end() {
    ended = true;
    measure();
  }

  /** For the metered thread. It does not return if a limit has been passed. */
  void enforce() {
    String verdict = budget.verdict();
    if (verdict != null) {
      context.closeResourceExhausted(null, verdict);
    }
  }

  private void measure() {
    budget.checkTime();
    if (countsAllocation()) {
      long now = Math.max(allocated, AllocationCounter.bytesOf(thread));
      budget.countAllocation(now - allocated);
      allocated = now;
    }
  }

  private boolean countsAllocation() {
    return budget.limits.allocatedBytes() != 0;
  }
}
