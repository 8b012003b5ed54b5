package org.ellipsisjs.runtime.limit;

import com.oracle.truffle.api.TruffleOptions;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/** The JVM's count of the bytes that a thread has allocated. */
final class AllocationCounter {
  /** Found on first use, so that a native image does not hold the builder's. */
  private static volatile @Nullable ThreadMXBean threads;

  private static final long MOST_BYTES_IN_A_NANOSECOND = 2;

  /** What the JVM had allocated when the watchdog last looked; negative if it never has. */
  private static volatile long ofAllThreads = -1;

  private static volatile boolean wantsAllThreads;

  private AllocationCounter() {}

  /** For a thread with no count of its own: it grows at least as fast as that would. */
  static long upperBound() {
    if (!wantsAllThreads) {
      wantsAllThreads = true;
      sampleAllThreads();
    }
    return Math.max(ofAllThreads, 0);
  }

  /** It visits every thread, so only the watchdog does it regularly. */
  static void sampleAllThreads() {
    if (wantsAllThreads) {
      long total = totalBytes();
      ofAllThreads =
          total >= 0 ? total : System.nanoTime() * MOST_BYTES_IN_A_NANOSECOND & Long.MAX_VALUE;
    }
  }

  private static long totalBytes() {
    try {
      // Java 17 has no such method, but no virtual threads either.
      return threads == null || TruffleOptions.AOT
          ? -1
          : (Long) ThreadMXBean.class.getMethod("getTotalThreadAllocatedBytes").invoke(threads);
    } catch (ReflectiveOperationException absent) {
      return -1;
    }
  }

  /** Negative if there is no count, as for a virtual thread. */
  @SuppressWarnings("deprecation") // Java 17 has no Thread.threadId.
  static long bytesOf(Thread thread) {
    ThreadMXBean counter = threads;
    if (counter == null) {
      if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean found)
          || !found.isThreadAllocatedMemorySupported()) {
        return -1;
      }
      counter = found;
      threads = found;
    }
    return counter.getThreadAllocatedBytes(thread.getId());
  }
}
