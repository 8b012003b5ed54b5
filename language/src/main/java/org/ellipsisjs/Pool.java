package org.ellipsisjs;

import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lends each call an instance of its own, and keeps the sound ones for later calls. */
final class Pool {
  private final Supplier<Instance> factory;
  private final @Nullable Semaphore permits;
  private final boolean reuses;
  private final BlockingDeque<Instance> idle;

  /** Set while a thread has a permit. A call from within its call must not wait for another. */
  @SuppressWarnings("ThreadLocalUsage") // Each pool has its own permits.
  private final ThreadLocal<Boolean> permitted = new ThreadLocal<>();

  /**
   * @param size the most instances that are kept
   * @param bounded whether that is also the most calls that run at once
   */
  Pool(Supplier<Instance> factory, int size, boolean bounded, boolean reuses) {
    this.factory = factory;
    this.permits = bounded ? new Semaphore(size, true) : null;
    this.reuses = reuses;
    this.idle = new LinkedBlockingDeque<>(size);
  }

  /** Adds an instance that no call has used. */
  void add(Instance instance) {
    idle.add(instance);
  }

  /** {@code runsScript} is false for work that leaves the instance as good as new. */
  <T extends @Nullable Object> T use(boolean runsScript, Function<Instance, T> work) {
    boolean nested = permits != null && permitted.get() != null;
    if (permits == null || nested) {
      return lend(!nested && (reuses || !runsScript), work);
    }
    permits.acquireUninterruptibly();
    permitted.set(true);
    try {
      return lend(reuses || !runsScript, work);
    } finally {
      permitted.remove();
      permits.release();
    }
  }

  private <T extends @Nullable Object> T lend(boolean keeps, Function<Instance, T> work) {
    // The one that was used last is the most likely to be in the processor's cache.
    Instance instance = idle.pollFirst();
    if (instance == null) {
      instance = factory.get();
    }
    try {
      return work.apply(instance);
    } finally {
      if (!keeps || !instance.isSound() || !idle.offerFirst(instance)) {
        instance.close();
      }
    }
  }

  /** Forgets the idle instances. Closing the engine closes their contexts. */
  void clear() {
    idle.clear();
  }
}
