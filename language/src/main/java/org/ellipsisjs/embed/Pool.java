package org.ellipsisjs.embed;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ellipsisjs.runtime.foreign.JavaType;
import org.ellipsisjs.runtime.limit.Interruption;
import org.ellipsisjs.runtime.limit.Watchdog;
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
     * In the middle are the id of the thread in it, and the counts that only that thread writes.
     * The rest keep other seats off their cache line.
     */
    private final AtomicLongArray line = new AtomicLongArray(EXACT_LEFT + OWNER);

    /** Whether it is one of the pool's, and not made for one call. */
    private final boolean lasts;

    private @Nullable Instance instance;

    private Seat(boolean lasts, long thread) {
      this.lasts = lasts;
      line.setPlain(OWNER, thread);
      line.setPlain(EXACT_LEFT, EXACT_AFTER_A_SLOW_CALL);
    }

    private boolean take(long thread) {
      return line.get(OWNER) == FREE && line.compareAndSet(OWNER, FREE, thread);
    }

    public Instance instance() {
      Instance own = instance;
      if (own == null) {
        own = factory.get();
        instance = own;
        instances.incrementAndGet();
      }
      return own;
    }

    /** The exact clock would add half to a small call, so a run of those reads a coarse one. */
    @Nullable Object call(String export, JavaType result, @Nullable Object[] arguments) {
      long exactLeft = line.getPlain(EXACT_LEFT);
      long start = exactLeft > 0 ? System.nanoTime() : Watchdog.coarseNanos();
      try {
        return instance().call(export, result, arguments);
      } finally {
        long time = (exactLeft > 0 ? System.nanoTime() : Watchdog.coarseNanos()) - start;
        line.setPlain(EXACT_LEFT, time > SLOW_NANOS ? EXACT_AFTER_A_SLOW_CALL : exactLeft - 1);
        line.setOpaque(NANOS, line.getPlain(NANOS) + time);
        line.setOpaque(CALLS, line.getPlain(CALLS) + 1);
      }
    }

    /** {@code ranScript} is false for work that leaves the instance as good as new. */
    public void leave(boolean ranScript) {
      Instance own = instance;
      try {
        if (own != null && !(lasts && own.isSound() && (reuses || !ranScript))) {
          instance = null;
          instances.decrementAndGet();
          own.close();
        }
      } finally {
        line.setRelease(OWNER, FREE);
        if (!lasts) {
          counters.calls.add(line.getPlain(CALLS));
          counters.nanoseconds.add(line.getPlain(NANOS));
          spares.remove(this);
        } else if (permits != null) {
          permits.release();
        }
      }
    }
  }

  private static final int OWNER = 8;
  private static final int CALLS = OWNER + 1;
  private static final int NANOS = OWNER + 2;
  private static final int EXACT_LEFT = OWNER + 3;
  private static final long FREE = 0;
  private static final long SLOW_NANOS = 2_000;
  private static final long EXACT_AFTER_A_SLOW_CALL = 64;

  private final Supplier<Instance> factory;
  private final Failures failures;
  private final Counters counters;
  private final int size;
  private final @Nullable Semaphore permits;
  private final boolean reuses;

  /** By thread id, the seat that was last taken. Threads race on it harmlessly. */
  private final int[] hints = new int[HINTS];

  private volatile Seat[] seats;

  /** The seats that were made for one call. */
  private final Set<Seat> spares = ConcurrentHashMap.newKeySet();

  /** The calls that have been let in, and still wait for a thread or a seat. */
  private final AtomicInteger bookings = new AtomicInteger();

  private final AtomicInteger instances = new AtomicInteger(1);

  /** A call shows itself before it reads this, and so is either turned away or waited for. */
  private volatile boolean isShut;

  /**
   * @param size the most instances that are kept
   * @param bounded whether that is also the most calls that run at once
   */
  Pool(
      Instance first,
      Supplier<Instance> factory,
      int size,
      boolean bounded,
      boolean reuses,
      Failures failures,
      Counters counters) {
    this.counters = counters;
    this.failures = failures;
    this.factory = factory;
    this.size = size;
    this.permits = bounded ? new Semaphore(size, true) : null;
    this.reuses = reuses;
    Seat seat = new Seat(true, FREE);
    seat.instance = first;
    seats = new Seat[] {seat};
  }

  /** The caller has to leave it. Null if the pool is shut, unless the call was booked. */
  @Nullable Seat take(boolean isBooked) {
    long thread = Thread.currentThread().getId();
    if (permits != null && (permits.hasQueuedThreads() || !permits.tryAcquire())) {
      return waitForSeat(permits, thread, isBooked);
    }
    Seat seat = freeSeat(thread);
    if (isShut && !isBooked && !isWithinCall(thread, seat)) {
      seat.leave(false);
      return null;
    }
    return seat;
  }

  private @Nullable Seat waitForSeat(Semaphore queue, long thread, boolean isBooked) {
    // A call from within a call must not wait for the permit that it holds itself.
    if (isWithinCall(thread, null)) {
      return spare(thread);
    }
    bookings.incrementAndGet();
    try {
      if (isShut && !isBooked) {
        return null;
      }
      queue.acquire();
      return freeSeat(thread);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw failures.stopped(Interruption.MESSAGE, interrupted);
    } finally {
      bookings.decrementAndGet();
    }
  }

  private Stream<Seat> allSeats() {
    return Stream.concat(Arrays.stream(seats), spares.stream());
  }

  private boolean isWithinCall(long thread, @Nullable Seat besides) {
    return allSeats().anyMatch(seat -> seat != besides && seat.line.get(OWNER) == thread);
  }

  private Seat spare(long thread) {
    Seat seat = new Seat(false, thread);
    spares.add(seat);
    return seat;
  }

  private Seat freeSeat(long thread) {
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
        return spare(thread);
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

  /** Lets in a call that will take its seat later, unless the pool is shut. */
  boolean book() {
    bookings.incrementAndGet();
    if (isShut && !isWithinCall(Thread.currentThread().getId(), null)) {
      unbook();
      return false;
    }
    return true;
  }

  void unbook() {
    bookings.decrementAndGet();
  }

  /** From now on it lets in only the calls that a running call makes. */
  void shut() {
    isShut = true;
  }

  boolean isShut() {
    return isShut;
  }

  /** A booking can become a seat, and the call in a seat can make a booking. */
  boolean isIdle() {
    return bookings.get() == 0
        && allSeats().allMatch(seat -> seat.line.get(OWNER) == FREE)
        && bookings.get() == 0;
  }

  long calls() {
    return Arrays.stream(seats).mapToLong(seat -> seat.line.get(CALLS)).sum();
  }

  long nanoseconds() {
    return Arrays.stream(seats).mapToLong(seat -> seat.line.get(NANOS)).sum();
  }

  int instances() {
    return instances.get();
  }

  /** Forgets the instances. Closing the engine closes their contexts. */
  void clear() {
    for (Seat seat : seats) {
      seat.instance = null;
    }
  }
}
