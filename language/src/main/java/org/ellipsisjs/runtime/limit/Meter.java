package org.ellipsisjs.runtime.limit;

import com.oracle.truffle.api.TruffleContext;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/** One thread's stay in one context, charged to a budget. */
final class Meter implements Watchdog.Watched {
  final Budget budget;
  private final TruffleContext context;
  private final Agent agent;
  private final @Nullable MemoryLimit memory;
  private final Thread thread = Thread.currentThread();
  private boolean hasOwnCount = true;
  private long allocated;
  private boolean ended;
  private volatile boolean excused;

  Meter(Budget budget, TruffleContext context, Agent agent, @Nullable MemoryLimit memory) {
    this.budget = budget;
    this.context = context;
    this.agent = agent;
    this.memory = memory;
    if (countsAllocation()) {
      allocated = AllocationCounter.bytesOf(thread);
      hasOwnCount = allocated >= 0;
      allocated = hasOwnCount ? allocated : AllocationCounter.upperBound();
    }
    if (!hasOwnCount && budget.limits.allocatedBytes() != 0) {
      budget.exceed(
          "The allocation limit cannot be kept here: the JVM does not count this thread's"
              + " allocations. Call from a platform thread.");
    }
  }

  /** Once this has seen a verdict, {@link #end} sees it too. */
  @Override
  public void inspect() {
    if (judge() && !excused && memory != null && memory.isDue()) {
      agent.vigil().summon(thread);
    }
  }

  /** Whether the call goes on. */
  private synchronized boolean judge() {
    if (ended) {
      return false;
    }
    measure();
    String verdict = budget.verdict();
    if (verdict != null) {
      // Cancelling waits for the thread, which may be stuck in Java. The watchdog must go on.
      Watchdog.startDaemon("ellipsis-stop", () -> context.closeResourceExhausted(null, verdict));
      ended = true;
    }
    return !ended;
  }

  synchronized void end() {
    ended = true;
    measure();
  }

  /** For the metered thread. It does not return if a limit has been passed. */
  void enforce() {
    String verdict = budget.verdict();
    if (verdict != null) {
      agent.children().cancel();
      context.closeResourceExhausted(null, verdict);
    }
  }

  synchronized void measure() {
    budget.checkTime();
    long bytes = excused ? 0 : takeAllocation();
    if (budget.limits.allocatedBytes() != 0) {
      budget.countAllocation(bytes);
    }
    if (memory != null) {
      memory.count(bytes);
    }
  }

  /** Runs work of the engine's own, whose allocation is not the script's. */
  void excuse(Runnable work) {
    measure();
    excused = true;
    try {
      work.run();
    } finally {
      resume();
    }
  }

  private synchronized void resume() {
    long unused = takeAllocation();
    excused = false;
  }

  private long takeAllocation() {
    if (!countsAllocation()) {
      return 0;
    }
    long before = allocated;
    allocated =
        Math.max(
            before,
            hasOwnCount ? AllocationCounter.bytesOf(thread) : AllocationCounter.upperBound());
    return allocated - before;
  }

  private boolean countsAllocation() {
    return memory != null || budget.limits.allocatedBytes() != 0;
  }
}
