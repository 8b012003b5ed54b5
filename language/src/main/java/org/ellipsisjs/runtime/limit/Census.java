package org.ellipsisjs.runtime.limit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.ellipsisjs.runtime.memory.Footprint;
import org.ellipsisjs.runtime.realm.Agent;

/** One search for the context that has filled the heap. */
final class Census {
  private static final long POLL_NANOS = 1_000_000;

  /** How long it waits for a thread, which may be in Java and never answer. */
  private static final long PATIENCE_NANOS = 1_000_000_000;

  /** A context with less of the heap than one in so many parts is not the cause. */
  private static final int LEAST_SHARE = 8;

  private final long mostObjects;
  private final Map<Vigil, Long> sizes = new ConcurrentHashMap<>();
  private final AtomicInteger measuring = new AtomicInteger();
  private volatile boolean decided;

  /** A context with more objects counts as the largest, since to count them takes memory too. */
  Census(long mostObjects) {
    this.mostObjects = mostObjects;
  }

  Footprint newFootprint(Agent agent) {
    return new Footprint(agent, Long.MAX_VALUE, mostObjects);
  }

  void note(Vigil vigil, long bytes) {
    sizes.merge(vigil, bytes, Math::max);
  }

  /** A running script that is large enough to be the cause waits here, so that it takes no more. */
  void answer(Vigil vigil, LongSupplier measure) {
    measuring.incrementAndGet();
    try {
      note(vigil, measure.getAsLong());
    } finally {
      measuring.decrementAndGet();
    }
    while (isSuspect(sizes.getOrDefault(vigil, 0L)) && !decided) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  private static boolean isSuspect(long bytes) {
    return bytes >= Runtime.getRuntime().maxMemory() / LEAST_SHARE;
  }

  /** Drops the largest context, and any that is nearly as large. */
  void take(List<Vigil> all, Runnable whenSummoned) {
    try {
      // The script that fills the heap has to be held first, before it has used up the reserve too.
      for (Vigil vigil : all) {
        vigil.beginCensus(this);
      }
      whenSummoned.run();
      List<Vigil> expected = new ArrayList<>(all);
      long start = System.nanoTime();
      do {
        LockSupport.parkNanos(POLL_NANOS);
        expected.removeIf(vigil -> sizes.containsKey(vigil) || vigil.takePartIn(this));
      } while (!expected.isEmpty()
          && (measuring.get() > 0 || System.nanoTime() - start < PATIENCE_NANOS));
    } finally {
      decide(all);
    }
  }

  private void decide(List<Vigil> all) {
    try {
      long largest = sizes.isEmpty() ? 0 : Collections.max(sizes.values());
      for (Vigil vigil : all) {
        long bytes = sizes.getOrDefault(vigil, 0L);
        vigil.endCensus(isSuspect(bytes) && bytes >= largest / 4 * 3);
      }
    } finally {
      decided = true;
    }
  }

  boolean isDecided() {
    return decided;
  }
}
