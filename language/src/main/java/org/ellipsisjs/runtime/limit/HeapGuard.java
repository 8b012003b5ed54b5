package org.ellipsisjs.runtime.limit;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.Arrays;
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
 * <p>The watchdog's thread acts on the alarm. On a busy machine a script could use up the reserve
 * before that thread has run, so compiled loops and large allocations wait for it.
 */
public final class HeapGuard {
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

  /** The reserve again, by a reference that is cheaper to read. Null unless a check will follow. */
  private static volatile @Nullable WeakReference<byte[][]> sentinel;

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
   * Before a store grows by this much. If that would take the reserve and leave no room for a
   * census, a trial sets off the alarm first, and is garbage at once.
   */
  static void beforeGrowth(long bytes) {
    if (bytes >= BYTES_BETWEEN_LOOKS && mayTakeReserve(bytes) && Agent.current().vigil().isOn()) {
      byte[][] trial = new byte[(int) (bytes / BLOCK_BYTES)][];
      for (int i = 0; i < trial.length && !isAlarmed(); i++) {
        trial[i] = new byte[BLOCK_BYTES];
      }
      Arrays.fill(trial, null);
      awaitSummons(Agent.current());
      Safepoint.poll(null);
    }
    keepPace(bytes);
  }

  private static boolean mayTakeReserve(long bytes) {
    long heap = Runtime.getRuntime().maxMemory();
    return bytes > wholeReserve(heap) / 4 && usedBytes() + bytes > heap - wholeReserve(heap);
  }

  /** Before a script takes this much at once. It waits for a check if the reserve is missing. */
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

  /** Whether the reserve has just been freed, and no script has been summoned for it yet. */
  public static boolean isAlarmed() {
    WeakReference<byte[][]> known = sentinel;
    return known != null && known.get() == null;
  }

  public static void awaitSummons(Agent agent) {
    long start = System.nanoTime();
    while (agent.vigil().isOn() && isAlarmed() && System.nanoTime() - start < PATIENCE_NANOS) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  /** While no call runs, the JVM may free the reserve only because it has not been used. */
  static void rest() {
    sentinel = null;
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
    if (isAlarmed()) {
      answerAlarm(heap);
      return;
    }
    renewSentinel();
    if (usedBytes() > heap / 4) {
      growReserve(heap);
    }
  }

  /** Reading the reserve also keeps the JVM from taking it for unused. */
  private static void renewSentinel() {
    SoftReference<byte[][]> held = reserve;
    byte[][] blocks = held == null ? null : held.get();
    if (sentinel == null && blocks != null) {
      sentinel = new WeakReference<>(blocks);
    } else if (sentinel == null) {
      reserveBytes = 0;
    }
  }

  private static void answerAlarm(long heap) {
    long freed = reserveBytes;
    // One allocation that could never fit frees the reserve too.
    if (usedBytes() < (heap - freed) / 5 * 3) {
      forgetReserve();
      return;
    }
    Census census = new Census(Math.max(freed / BYTES_FOR_AN_OBJECT, FEWEST_OBJECTS));
    census.take(List.copyOf(CONTEXTS), HeapGuard::forgetReserve);
  }

  private static void forgetReserve() {
    sentinel = null;
    reserve = null;
    reserveBytes = 0;
  }

  /** It never takes more than half of what is free, so that it does not fill the heap itself. */
  private static void growReserve(long heap) {
    long whole = wholeReserve(heap);
    long size = Math.min(whole, (heap - usedBytes()) / 2);
    if (size >= Math.min(whole, 2 * reserveBytes) && size > Math.max(reserveBytes, whole / 8)) {
      forgetReserve();
      reserve = new SoftReference<>(new byte[(int) (size / BLOCK_BYTES)][BLOCK_BYTES], ALARM);
      reserveBytes = size;
      renewSentinel();
    }
  }
}
