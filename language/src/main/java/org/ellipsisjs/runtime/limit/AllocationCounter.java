package org.ellipsisjs.runtime.limit;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/** The JVM's count of the bytes that a thread has allocated. */
final class AllocationCounter {
  /** Found on first use, so that a native image does not hold the builder's. */
  private static volatile @Nullable ThreadMXBean threads;

  private AllocationCounter() {}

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
