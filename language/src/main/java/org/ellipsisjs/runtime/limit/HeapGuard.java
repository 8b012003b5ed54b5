package org.ellipsisjs.runtime.limit;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/**
 * Stops the script that fills the heap before any thread gets an {@code OutOfMemoryError}. Once the
 * heap is well used, this holds a reserve by a soft reference. The JVM has to free that before it
 * may fail an allocation, which is both the alarm and the room to act on it.
 *
 * <p>Only the watchdog's thread uses it, apart from {@link #keepPace}.
 */
final class HeapGuard {
  private static final long TICK_MILLISECONDS = 20;
  private static final long BYTES_BETWEEN_LOOKS = 2 << 20;
  private static final long PATIENCE_NANOS = 2_000_000_000;
  private static final long POLL_NANOS = 200_000;
  private static final int RESERVE_SHARE = 6;
  private static final long LARGEST_RESERVE = 64 << 20;

  /** Small enough for any collector to move. */
  private static final int BLOCK_BYTES = 64 << 10;

  /** What a census may take of the reserve for each object, with others running beside it. */
  private static final int BYTES_FOR_AN_OBJECT = 32;

  /** Even with little room it counts more objects than an ordinary script has. */
  private static final long FEWEST_OBJECTS = 250_000;

  private static final Set<Vigil> CONTEXTS = Collections.newSetFromMap(new WeakHashMap<>());
  private static final ReferenceQueue<byte[][]> ALARM = new ReferenceQueue<>();
  private static volatile @Nullable SoftReference<byte[][]> reserve;
  private static volatile long reserveBytes;

  private static final AtomicInteger CHECKS = new AtomicInteger();

  /** Threads may lose each other's counts, which only delays a look. */
  private static long bytesSinceLook;

  private HeapGuard() {}

  static void register(Vigil context) {
    CONTEXTS.add(context);
  }

  static long usedBytes() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  /**
   * For a script that is about to take this much at once. Large arrays can fill a heap before a
   * busy machine has run the watchdog, so while the reserve is missing the script waits for a
   * check.
   */
  static void keepPace(long bytes) {
    bytesSinceLook += bytes;
    if (bytesSinceLook < BYTES_BETWEEN_LOOKS) {
      return;
    }
    bytesSinceLook = 0;
    int seen = CHECKS.get();
    long heap = Runtime.getRuntime().maxMemory();
    SoftReference<byte[][]> held = reserve;
    boolean isGuarded =
        held != null && !held.refersTo(null) && reserveBytes >= wholeReserve(heap) / 2;
    if (isGuarded || !Agent.current().vigil().isOn() || usedBytes() <= heap / 4) {
      return;
    }
    boolean unused = new SoftReference<>(null, ALARM).enqueue();
    long start = System.nanoTime();
    while (CHECKS.get() == seen && System.nanoTime() - start < PATIENCE_NANOS) {
      LockSupport.parkNanos(POLL_NANOS);
      Safepoint.poll(null);
    }
  }

  static void pause() {
    try {
      Object unused = ALARM.remove(TICK_MILLISECONDS);
    } catch (InterruptedException notMeantForUs) {
      // Calls are still running, and have to be watched.
    }
  }

  static void check() {
    try {
      checkReserve();
    } finally {
      CHECKS.incrementAndGet();
    }
  }

  private static long wholeReserve(long heap) {
    return Math.min(heap / RESERVE_SHARE, LARGEST_RESERVE);
  }

  private static void checkReserve() {
    long heap = Runtime.getRuntime().maxMemory();
    SoftReference<byte[][]> held = reserve;
    if (held != null && held.get() == null) {
      long freed = reserveBytes;
      reserve = null;
      reserveBytes = 0;
      // The JVM also clears a soft reference that has not been used for long.
      if (usedBytes() > heap / 2) {
        new Census(Math.max(freed / BYTES_FOR_AN_OBJECT, FEWEST_OBJECTS))
            .take(List.copyOf(CONTEXTS));
      }
    } else if (usedBytes() > heap / 4) {
      growReserve(heap);
    }
  }

  /** It never takes more than half of what is free, so that it does not fill the heap itself. */
  private static void growReserve(long heap) {
    long whole = wholeReserve(heap);
    long size = Math.min(whole, (heap - usedBytes()) / 2);
    if (size >= Math.min(whole, 2 * reserveBytes) && size > Math.max(reserveBytes, whole / 8)) {
      reserve = null;
      reserveBytes = 0;
      reserve = new SoftReference<>(new byte[(int) (size / BLOCK_BYTES)][BLOCK_BYTES], ALARM);
      reserveBytes = size;
    }
  }
}
