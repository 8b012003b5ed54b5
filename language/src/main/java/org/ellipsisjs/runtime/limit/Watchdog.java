package org.ellipsisjs.runtime.limit;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.ellipsisjs.runtime.realm.Unpinned;

/**
 * A thread that looks at running calls again and again. It starts on demand, and ends when idle.
 */
public final class Watchdog {
  private static final long IDLE_NANOS = 1_000_000_000;
  private static final long LIMITS_TICK_NANOS = 4_000_000;

  /** For the calls that have limits. */
  static final Watchdog OF_LIMITS =
      new Watchdog("ellipsis-watchdog", Watchdog::pauseForLimits, () -> {});

  /**
   * For every call by {@code Script} and {@code javax.script}, which can wait longer for a look.
   */
  static final Watchdog OF_CALLS =
      new Watchdog("ellipsis-vigil", Watchdog::pauseForCalls, HeapGuard::check);

  interface Watched {
    void inspect();
  }

  private final String name;
  private final Runnable pause;
  private final Runnable afterInspection;
  private final Set<Watched> watched = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean running = new AtomicBoolean();

  /** Only the thread writes it. */
  private volatile long nanosPatrolled;

  private Watchdog(String name, Runnable pause, Runnable afterInspection) {
    this.name = name;
    this.pause = pause;
    this.afterInspection = afterInspection;
  }

  private static void pauseForLimits() {
    LockSupport.parkNanos(LIMITS_TICK_NANOS);
    AllocationCounter.sampleAllThreads();
  }

  private static void pauseForCalls() {
    HeapGuard.pause();
    Safepoint.anySummoned = false;
  }

  /**
   * A clock that costs nothing to read, and goes in steps of some milliseconds. It runs while any
   * call by {@code Script} does.
   */
  public static long coarseNanos() {
    return OF_CALLS.nanosPatrolled;
  }

  void watch(Watched call) {
    watched.add(call);
    ensureRunning();
  }

  void forget(Watched call) {
    watched.remove(call);
  }

  /** The thread keeps nothing of its creator's alive. */
  public static void startDaemon(String name, Runnable work) {
    Thread thread =
        Unpinned.create(() -> new Thread(null, work, name, 0, /* inheritThreadLocals= */ false));
    thread.setDaemon(true);
    thread.start();
  }

  private void ensureRunning() {
    if (!running.get() && running.compareAndSet(false, true)) {
      boolean started = false;
      try {
        startDaemon(name, this::run);
        started = true;
      } finally {
        if (!started) {
          running.set(false);
        }
      }
    }
  }

  private void run() {
    try {
      long now = System.nanoTime();
      long origin = now - nanosPatrolled;
      for (long busy = now; now - busy < IDLE_NANOS; ) {
        boolean found = patrol();
        now = System.nanoTime();
        nanosPatrolled = now - origin;
        busy = found ? now : busy;
      }
    } finally {
      if (this == OF_CALLS) {
        HeapGuard.rest();
      }
      running.set(false);
      // A call may have begun while this thread still seemed to be running.
      if (!watched.isEmpty()) {
        ensureRunning();
      }
    }
  }

  /** Whether there was anything to look at. */
  private boolean patrol() {
    try {
      pause.run();
      boolean busy = !watched.isEmpty();
      watched.forEach(Watched::inspect);
      afterInspection.run();
      return busy;
    } catch (OutOfMemoryError full) {
      // Whoever has filled the heap is about to be stopped, and the others still need watching.
      return true;
    }
  }
}
