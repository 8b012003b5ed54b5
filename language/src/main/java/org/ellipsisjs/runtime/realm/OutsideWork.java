package org.ellipsisjs.runtime.realm;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.TreeSet;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Jobs of one agent that become ready when another thread says so, or when their time is up. */
public final class OutsideWork {
  /** A timeout that never ends. */
  public static final long FOREVER = Long.MAX_VALUE;

  /** One awaited event. */
  public final class Ticket {
    private final long serial = issued++;
    private final long deadline;
    private final BooleanSupplier canBePosted;
    private final Runnable job;

    private Ticket(long deadline, BooleanSupplier canBePosted, Runnable job) {
      this.deadline = deadline;
      this.canBePosted = canBePosted;
      this.job = job;
    }

    /** Makes the job ready, unless it already is. Any thread may call this. */
    public void post() {
      posted.add(this);
    }

    /** Drops the job, unless it is already ready. */
    public void cancel() {
      pending.remove(this);
    }
  }

  private final long origin = System.nanoTime();
  private final BlockingDeque<Ticket> posted = new LinkedBlockingDeque<>();
  private final NavigableSet<Ticket> pending =
      new TreeSet<>(
          Comparator.<Ticket>comparingLong(ticket -> ticket.deadline)
              .thenComparingLong(ticket -> ticket.serial));
  private long issued;

  OutsideWork() {}

  /**
   * Registers a job to run once: when its ticket is posted, or else after the timeout.
   *
   * @param canBePosted whether any other thread could post it; if not, and there is no timeout, the
   *     agent does not wait for it
   */
  public Ticket expect(long timeoutNanos, BooleanSupplier canBePosted, Runnable job) {
    long now = now();
    Ticket ticket =
        new Ticket(timeoutNanos >= FOREVER - now ? FOREVER : now + timeoutNanos, canBePosted, job);
    pending.add(ticket);
    return ticket;
  }

  void moveReadyTo(Queue<Runnable> jobs) {
    if (pending.isEmpty()) {
      return;
    }
    for (Ticket ticket = posted.poll(); ticket != null; ticket = posted.poll()) {
      if (pending.remove(ticket)) {
        jobs.add(ticket.job);
      }
    }
    while (!pending.isEmpty() && pending.first().deadline <= now()) {
      Ticket due = pending.first();
      pending.remove(due);
      jobs.add(due.job);
    }
  }

  /** Blocks until a job may be ready. False, at once, if none ever will be. */
  boolean await() {
    if (pending.stream()
        .noneMatch(ticket -> ticket.deadline != FOREVER || ticket.canBePosted.getAsBoolean())) {
      return false;
    }
    TruffleSafepoint.setBlockedThreadInterruptible(
        null,
        first -> {
          Ticket ticket = posted.poll(first.deadline - now(), TimeUnit.NANOSECONDS);
          if (ticket != null) {
            posted.addFirst(ticket);
          }
        },
        pending.first());
    return true;
  }

  private long now() {
    return System.nanoTime() - origin;
  }
}
