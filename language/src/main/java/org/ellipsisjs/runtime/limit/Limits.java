package org.ellipsisjs.runtime.limit;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.collection.OrderedTable;
import org.ellipsisjs.runtime.realm.Agent;

/** What one call may use, and what its context may keep. Zero stands for no limit. */
public record Limits(
    long milliseconds, long allocatedBytes, long frames, long outputBytes, long memoryBytes) {
  public static final Limits NONE = new Limits(0, 0, 0, 0, 0);

  /** An allocation below this size is left to the watchdog, which sees it afterwards. */
  private static final int LARGE = 1 << 24;

  private static final int LONG = 1 << 10;
  private static final int BYTES_TO_GROW_AN_ENTRY = 40;
  private static final int SIZEABLE = 16 << 10;

  public boolean isAnySet() {
    return (milliseconds | allocatedBytes | frames | outputBytes | memoryBytes) != 0;
  }

  /** Call before one allocation whose size a script chose. It ends a call that cannot afford it. */
  public static void beforeAllocating(long bytes) {
    if (CompilerDirectives.injectBranchProbability(
        CompilerDirectives.SLOWPATH_PROBABILITY, bytes >= SIZEABLE)) {
      beforeLargeAllocation(bytes);
    }
  }

  @TruffleBoundary
  private static void beforeLargeAllocation(long bytes) {
    HeapGuard.keepPace(bytes);
    if (bytes < LARGE) {
      return;
    }
    Limiter limiter = Agent.current().limiter();
    if (limiter != null) {
      limiter.beforeAllocating(bytes);
    }
    Safepoint.poll(null);
  }

  /**
   * Call before a store of this many elements grows. It may be a result that only Java holds yet.
   */
  public static void beforeGrowing(Object store, int count) {
    if (CompilerDirectives.injectBranchProbability(
        CompilerDirectives.SLOWPATH_PROBABILITY, count >= LONG)) {
      beforeGrowingLong(store, count);
    }
  }

  @TruffleBoundary
  private static void beforeGrowingLong(Object store, int count) {
    HeapGuard.beforeGrowth(
        (long) count * (store instanceof OrderedTable ? BYTES_TO_GROW_AN_ENTRY : Long.BYTES));
    Limiter limiter = Agent.current().limiter();
    if (limiter != null) {
      limiter.beforeGrowing(store);
    }
  }

  String memoryExceeded() {
    return "The memory limit of " + memoryBytes + " bytes was exceeded";
  }

  String allocationExceeded() {
    return "The allocation limit of " + allocatedBytes + " bytes was exceeded";
  }

  String stackExceeded() {
    return "The stack limit of " + frames + " frames was exceeded";
  }

  String outputExceeded() {
    return "The output limit of " + outputBytes + " bytes was exceeded";
  }
}
