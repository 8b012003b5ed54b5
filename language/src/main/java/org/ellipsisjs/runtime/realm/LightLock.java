package org.ellipsisjs.runtime.realm;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongFieldUpdater;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A reentrant lock that costs one atomic instruction while no thread waits for it. A ReentrantLock
 * costs three, which is as much as a small call.
 */
final class LightLock {
  private static final long FREE = 0;

  /** An owner may not see a waiter that came as it was leaving. That waiter looks again so soon. */
  private static final long FIRST_WAIT_NANOS = 200_000;

  private static final AtomicLongFieldUpdater<LightLock> OWNER =
      AtomicLongFieldUpdater.newUpdater(LightLock.class, "ownerId");

  private final ReentrantLock queue = new ReentrantLock();
  private final Condition freed = queue.newCondition();
  private final AtomicInteger waiters = new AtomicInteger();
  private volatile long ownerId;
  private @Nullable Thread latestOwner;
  private int holds;

  boolean tryLock() {
    Thread thread = Thread.currentThread();
    long owner = ownerId;
    if (owner != thread.getId()
        && (owner != FREE || !OWNER.compareAndSet(this, FREE, thread.getId()))) {
      return false;
    }
    if (latestOwner != thread) {
      latestOwner = thread;
    }
    holds++;
    return true;
  }

  boolean tryLock(long nanos) throws InterruptedException {
    long end = System.nanoTime() + nanos;
    waiters.incrementAndGet();
    queue.lock();
    try {
      for (long wait = FIRST_WAIT_NANOS; !tryLock(); wait = end - System.nanoTime()) {
        if (wait <= 0) {
          return false;
        }
        long unused = freed.awaitNanos(wait);
      }
      return true;
    } finally {
      queue.unlock();
      waiters.decrementAndGet();
    }
  }

  /** It keeps an interrupt for later. */
  void lock() {
    boolean interrupted = false;
    boolean locked = tryLock();
    while (!locked) {
      try {
        locked = tryLock(TimeUnit.SECONDS.toNanos(1));
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** With {@code fenced}, what this thread reads next is ordered after it. */
  void unlock(boolean fenced) {
    if (--holds > 0) {
      return;
    }
    if (fenced || waiters.get() > 0) {
      releaseAndWake();
    } else {
      OWNER.lazySet(this, FREE);
    }
  }

  private void releaseAndWake() {
    ownerId = FREE;
    if (waiters.get() > 0) {
      queue.lock();
      try {
        freed.signal();
      } finally {
        queue.unlock();
      }
    }
  }

  boolean isHeldByCurrentThread() {
    return ownerId == Thread.currentThread().getId();
  }

  int holdCount() {
    return isHeldByCurrentThread() ? holds : 0;
  }

  /** Only a guess, unless it is the current thread. */
  @Nullable Thread owner() {
    return ownerId == FREE ? null : latestOwner;
  }
}
