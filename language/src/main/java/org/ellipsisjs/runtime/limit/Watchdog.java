package org.ellipsisjs.runtime.limit;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** The one thread that looks at all running calls. It starts on demand, and ends when idle. */
final class Watchdog {
  private static final long TICK_NANOS = 4_000_000;
  private static final int MOST_IDLE_TICKS = 250;

  private static final Set<Meter> WATCHED = ConcurrentHashMap.newKeySet();
  private static final AtomicBoolean RUNNING = new AtomicBoolean();

  private Watchdog() {}

  static void watch(Meter meter) {
    WATCHED.add(meter);
    ensureRunning();
  }

  static void forget(Meter meter) {
    WATCHED.remove(meter);
  }

  /** The thread keeps nothing of its creator's alive. */
  static void startDaemon(String name, Runnable work) {
    Thread thread = new Thread(null, work, name, 0, /* inheritThreadLocals= */ false);
    thread.setContextClassLoader(null);
    thread.setDaemon(true);
    thread.start();
  }

  private static void ensureRunning() {
    if (!RUNNING.get() && RUNNING.compareAndSet(false, true)) {
      boolean started = false;
      try {
        startDaemon("ellipsis-watchdog", Watchdog::run);
        started = true;
      } finally {
        if (!started) {
          RUNNING.set(false);
        }
      }
    }
  }

  private static void run() {
    try {
      for (int idle = 0; idle < MOST_IDLE_TICKS; idle = WATCHED.isEmpty() ? idle + 1 : 0) {
        LockSupport.parkNanos(TICK_NANOS);
        WATCHED.forEach(Meter::inspect);
      }
    } finally {
      RUNNING.set(false);
      // A call may have begun while this thread still seemed to be running.
      if (!WATCHED.isEmpty()) {
        ensureRunning();
      }
    }
  }
}
