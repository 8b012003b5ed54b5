package org.ellipsisjs.runtime.realm;

import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The timers of one event loop. None fires early. They are ordered on a clock that stands still
 * during a task, so that the pauses of a cold JVM do not reorder timers that were set together.
 */
final class TimerQueue {
  /** How far that clock may fall behind, and so how long one timer can hold up another. */
  private static final long MOST_LAG = 20_000_000;

  private static final long MOST_LAG_WHILE_COLD = 250_000_000;
  private static final long COLD_PERIOD = 5_000_000_000L;

  /** What a turn that runs immediates takes on that clock. */
  private static final long TURN = 1_000_000;

  /** A timer that is no later than this was on time. */
  private static final long JITTER = 2_000_000;

  private final NavigableSet<EventLoop.Handle> timers = new TreeSet<>(TimerQueue::compare);
  private final long origin = System.nanoTime();
  private long clock;
  private long issued;

  private static int compare(EventLoop.Handle left, EventLoop.Handle right) {
    int order = Long.compare(left.rank, right.rank);
    return order != 0 ? order : Long.compare(left.serial, right.serial);
  }

  long now() {
    return System.nanoTime() - origin;
  }

  void add(EventLoop.Handle timer, long delayNanos, long elapsedNanos) {
    long now = now() - elapsedNanos;
    long delay = Math.min(delayNanos, Long.MAX_VALUE / 2);
    clock = Math.max(clock, earliestClock(now));
    timer.deadline = now + delay;
    timer.rank = clock + delay;
    timer.serial = ++issued;
    timers.add(timer);
  }

  void remove(EventLoop.Handle timer) {
    timers.remove(timer);
  }

  EventLoop.@Nullable Handle first() {
    return timers.isEmpty() ? null : timers.first();
  }

  boolean nextIsPeerOf(EventLoop.Handle timer) {
    return !timers.isEmpty() && timers.first().rank == timer.rank;
  }

  /** Until the next timer is due. */
  long nanosLeft() {
    return timers.isEmpty() ? Long.MAX_VALUE : timers.first().deadline - now();
  }

  /** Removes the next timer if it was due at the given time, and no immediate goes before it. */
  EventLoop.@Nullable Handle takeDue(long time, boolean immediatesWait) {
    if (timers.isEmpty() || timers.first().deadline > time) {
      return null;
    }
    if (immediatesWait && timers.first().rank > Math.max(clock + TURN, earliestClock(time))) {
      clock += TURN;
      return null;
    }
    EventLoop.Handle timer = Objects.requireNonNull(timers.pollFirst());
    clock = time - timer.rank < JITTER ? time : Math.max(clock, timer.rank);
    return timer;
  }

  /** For a task that no timer started. */
  void catchUp() {
    clock = now();
  }

  private static long earliestClock(long now) {
    return now - (now < COLD_PERIOD ? MOST_LAG_WHILE_COLD : MOST_LAG);
  }
}
