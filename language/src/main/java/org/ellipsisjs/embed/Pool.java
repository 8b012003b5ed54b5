package org.ellipsisjs.embed;

import java.util.Arrays;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.limit.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * Lends each call an instance of its own, and keeps the sound ones for later calls. A thread
 * returns to the one that it had last, since a context is slow to change threads.
 */
public final class Pool {
  private static final int HINTS = 256;

  /** The place of one instance. */
  public final class Seat {
    /**
     * The middle element is the id of the thread in it. The rest keep other seats off its cache
     * line.
     */
    private final AtomicLongArray line = new AtomicLongArray(2 * OWNER);

    /** Whether it is one of the pool's, and not made for one call. */
    private final boolean lasts;

    private @Nullable Instance instance;

    private Seat(boolean lasts, long thread) {
      this.lasts = lasts;
      line.setPlain(OWNER, thread);
    }

    private boolean take(long thread) {
      return line.get(OWNER) == FREE && line.compareAndSet(OWNER, FREE, thread);
    }

    public Instance instance() {
      Instance own = instance;
      if (own == null) {
        own = factory.get();
        instance = own;
      }
      return own;
    }

    /** {@code ranScript} is false for work that leaves the instance as good as new. */
    public void leave(boolean ranScript) {
      Instance own = instance;
      try {
        if (own != null && !(lasts && own.isSound() && (reuses || !ranScript))) {
          instance = null;
          own.close();
        }
      } finally {
        line.setRelease(OWNER, FREE);
        if (lasts && permits != null) {
          permits.release();
        }
      }
    }
  }

  private static final int OWNER = 8;
  private static final long FREE = 0;

  private final Supplier<Instance> factory;
  private final Failures failures;
  private final int size;
  private final @Nullable Semaphore permits;
  private final boolean reuses;

  /** By thread id, the seat that was last taken. Threads race on it harmlessly. */
  private final int[] hints = new int[HINTS];

  private volatile Seat[] seats;

  /**
   * @param size the most instances that are kept
   * @param bounded whether that is also the most calls that run at once
   */
  public Pool(
      Instance first,
      Supplier<Instance> factory,
      int size,
      boolean bounded,
      boolean reuses,
      Failures failures) {
    this.failures = failures;
    this.factory = factory;
    this.size = size;
    this.permits = bounded ? new Semaphore(size, true) : null;
    this.reuses = reuses;
    Seat seat = new Seat(true, FREE);
    seat.instance = first;
    seats = new Seat[] {seat};
  }

  /** The caller has to leave it. */
  public Seat take() {
    long thread = Thread.currentThread().getId();
    if (permits != null && (permits.hasQueuedThreads() || !permits.tryAcquire())) {
      // A call from within a call must not wait for the permit that it holds itself.
      if (Arrays.stream(seats).anyMatch(seat -> seat.line.get(OWNER) == thread)) {
        return new Seat(false, thread);
      }
      try {
        permits.acquire();
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw failures.stopped(Interruption.MESSAGE, interrupted);
      }
    }
    Seat[] all = seats;
    int hint = hints[(int) thread & (HINTS - 1)];
    return hint < all.length && all[hint].instance != null && all[hint].take(thread)
        ? all[hint]
        : search(thread);
  }

  private Seat search(long thread) {
    while (true) {
      Seat[] all = seats;
      // A seat that has its instance comes before one that would have to make it.
      for (int i = 0; i < 2 * all.length; i++) {
        Seat seat = all[i % all.length];
        if ((seat.instance != null || i >= all.length) && seat.take(thread)) {
          hints[(int) thread & (HINTS - 1)] = i % all.length;
          return seat;
        }
      }
      if (all.length == size && permits == null) {
        return new Seat(false, thread);
      }
      grow(all);
    }
  }

  private synchronized void grow(Seat[] full) {
    if (seats == full && full.length < size) {
      Seat[] more = Arrays.copyOf(full, full.length + 1);
      more[full.length] = new Seat(true, FREE);
      seats = more;
    }
  }

  /** Forgets the instances. Closing the engine closes their contexts. */
  public void clear() {
    for (Seat seat : seats) {
      seat.instance = null;
    }
  }
}
