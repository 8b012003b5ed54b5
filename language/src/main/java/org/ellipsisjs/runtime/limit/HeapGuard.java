package org.ellipsisjs.runtime.limit;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Stops the script that fills the heap before any thread gets an {@code OutOfMemoryError}. Once the
 * heap is well used, this holds a reserve by a soft reference. The JVM has to free that before it
 * may fail an allocation, which is both the alarm and the room to act on it.
 *
 * <p>Only the watchdog's thread uses it.
 */
final class HeapGuard {
  private static final long TICK_MILLISECONDS = 20;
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
  private static @Nullable SoftReference<byte[][]> reserve;
  private static long reserveBytes;

  private HeapGuard() {}

  static void register(Vigil context) {
    CONTEXTS.add(context);
  }

  static long usedBytes() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  static void pauseAndCheck() {
    try {
      Object unused = ALARM.remove(TICK_MILLISECONDS);
    } catch (InterruptedException notMeantForUs) {
      // Calls are still running, and have to be watched.
    }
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
    long whole = Math.min(heap / RESERVE_SHARE, LARGEST_RESERVE);
    long size = Math.min(whole, (heap - usedBytes()) / 2);
    if (size >= Math.min(whole, 2 * reserveBytes) && size > Math.max(reserveBytes, whole / 8)) {
      reserve = null;
      reserveBytes = 0;
      reserve = new SoftReference<>(new byte[(int) (size / BLOCK_BYTES)][BLOCK_BYTES], ALARM);
      reserveBytes = size;
    }
  }
}
