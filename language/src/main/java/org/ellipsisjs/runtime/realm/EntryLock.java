package org.ellipsisjs.runtime.realm;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.ellipsisjs.runtime.limit.Waits;
import org.jspecify.annotations.Nullable;

/**
 * Lets one thread at a time run an agent's code. An entry holds it throughout, except while it
 * waits in its event loop or {@link Agent#lendDuring in Java}, when it is lent to any other thread.
 */
public final class EntryLock {
  private static final long POLL_MILLISECONDS = 100;

  /** Polls for which an owner may be parked in Java before a thread that waits for it gives up. */
  private static final int MOST_STALLED_POLLS = 50;

  /** No JavaScript error can be made without the lock. */
  private static final class Deadlock extends AbstractTruffleException {
    private static final long serialVersionUID = 1;

    Deadlock(Thread owner) {
      super(
          "Cannot run JavaScript on thread '%s': the script on thread '%s' is blocked in a Java call. Await a future instead of waiting for another thread."
              .formatted(Thread.currentThread().getName(), owner.getName()));
    }
  }

  private final LightLock lock = new LightLock();
  private volatile @Nullable Runnable whenFree;
  private final AtomicInteger lenders = new AtomicInteger();

  /** Entries that wait in Java, and have no event loop to go on with. */
  private final AtomicInteger sleepers = new AtomicInteger();

  /** Read without the lock, only to tell that the owner has changed. */
  private int entries;

  /** Sets what a thread runs each time that it has let go of the lock altogether. */
  public void whenFree(Runnable action) {
    whenFree = action;
  }

  @TruffleBoundary
  public void enter() {
    if (!lock.tryLock()) {
      boolean unused = Waits.await(this::awaitTurn);
    }
    entries++;
  }

  /** False if it would have to wait, which needs the thread to be in the context. */
  public boolean tryEnter() {
    if (!lock.tryLock()) {
      return false;
    }
    entries++;
    return true;
  }

  private boolean awaitTurn() throws InterruptedException {
    int stalled = 0;
    int seen = entries;
    while (!lock.tryLock(TimeUnit.MILLISECONDS.toNanos(POLL_MILLISECONDS))) {
      Thread owner = lock.owner();
      if (owner == null || owner.getState() != Thread.State.WAITING || seen != entries) {
        stalled = 0;
        seen = entries;
      } else if (++stalled == MOST_STALLED_POLLS) {
        throw new Deadlock(owner);
      }
    }
    return true;
  }

  @TruffleBoundary
  public void leave() {
    Runnable action = whenFree;
    lock.unlock(action != null);
    if (action != null && !lock.isHeldByCurrentThread()) {
      action.run();
    }
  }

  /** Runs the action, holding the lock, if no thread is in an entry. It never waits. */
  public boolean runIfIdle(Runnable action) {
    if (lock.isHeldByCurrentThread() || !lock.tryLock()) {
      return false;
    }
    try {
      if (isLent() || sleepers.get() > 0) {
        return false;
      }
      action.run();
      return true;
    } finally {
      lock.unlock(true);
    }
  }

  /** The same if the lock is free, which it also is while an entry's event loop waits. */
  public boolean runIfFree(Runnable action) {
    if (!lock.tryLock()) {
      return false;
    }
    try {
      action.run();
      return true;
    } finally {
      leave();
    }
  }

  /** Only a guess, unless it is the current thread. */
  public @Nullable Thread owner() {
    return lock.owner();
  }

  public boolean isHeld() {
    return lock.isHeldByCurrentThread();
  }

  /** Whether some entry's event loop is waiting. */
  public boolean isLent() {
    return lenders.get() > 0;
  }

  /** Whether the holder has made one entry, and none within it. */
  boolean isHeldOnce() {
    return lock.holdCount() == 1;
  }

  /** Lets go of the lock for the time of a wait. */
  void lend(Runnable wait, boolean runsLoop) {
    AtomicInteger waiting = runsLoop ? lenders : sleepers;
    int holds = lock.holdCount();
    if (holds == 0) {
      wait.run();
      return;
    }
    waiting.incrementAndGet();
    for (int i = 1; i < holds; i++) {
      lock.unlock(true);
    }
    try {
      leave();
      wait.run();
    } finally {
      for (int i = 0; i < holds; i++) {
        lock.lock();
      }
      waiting.decrementAndGet();
    }
  }
}
