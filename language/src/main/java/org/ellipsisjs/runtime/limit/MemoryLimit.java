package org.ellipsisjs.runtime.limit;

import com.oracle.truffle.api.TruffleOptions;
import java.util.concurrent.atomic.AtomicLong;
import org.ellipsisjs.runtime.memory.Footprint;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/**
 * Bounds what one context keeps alive. To measure that takes as long as to make it, so it is done
 * only once the context has allocated enough to have passed the limit.
 */
final class MemoryLimit {
  private final Agent agent;
  private final long limit;
  private final AtomicLong allocated = new AtomicLong();

  /** The allocation at which it is next measured: by a call, and by a store that is growing. */
  private volatile long nextLook;

  private long nextLookAtGrowth;

  MemoryLimit(Agent agent, long limit) {
    this.agent = agent;
    this.limit = limit;
    nextLook = limit;
    nextLookAtGrowth = limit;
  }

  void count(long bytes) {
    allocated.addAndGet(bytes);
  }

  boolean isDue() {
    return allocated.get() >= nextLook;
  }

  /** A built-in's unfinished result shows only here, so other measurements do not put this off. */
  boolean isDueAtGrowth() {
    return allocated.get() >= nextLookAtGrowth;
  }

  /**
   * For a thread that holds the agent's lock. The argument is alive, and may not be seen otherwise.
   */
  boolean isPassed(@Nullable Object growing) {
    long live =
        TruffleOptions.AOT
            ? measureHeap()
            : new Footprint(agent, limit, Long.MAX_VALUE).addFrames().add(growing).measure();
    // A context that stays near its limit must not spend all its time being measured.
    nextLook = allocated.get() + Math.max(limit - live, live / 2);
    nextLookAtGrowth = growing == null ? nextLookAtGrowth : nextLook;
    return live > limit;
  }

  /** A native image has no reflection to walk objects with, so there the whole heap counts. */
  private long measureHeap() {
    if (HeapGuard.usedBytes() > limit) {
      System.gc();
    }
    return HeapGuard.usedBytes();
  }
}
