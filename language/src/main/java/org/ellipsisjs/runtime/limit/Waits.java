package org.ellipsisjs.runtime.limit;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import org.ellipsisjs.runtime.realm.Agent;

/**
 * Blocks a script's thread so that it can still be stopped. Truffle wakes a thread by interrupting
 * it, and so takes every interrupt for its own; this tells the application's from those.
 */
public final class Waits {
  /** It is started again after each of Truffle's interrupts. */
  public interface Wait<T> {
    T run() throws InterruptedException;
  }

  private static final class Waker implements TruffleSafepoint.Interrupter {
    volatile boolean woke;
    volatile boolean wasInterrupted;

    @Override
    public void interrupt(Thread thread) {
      wasInterrupted = wasInterrupted || (!woke && thread.isInterrupted());
      woke = true;
      thread.interrupt();
    }

    @Override
    public void resetInterrupted() {
      woke = false;
      boolean unused = Thread.interrupted();
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }

    <T> T await(Wait<T> wait) throws InterruptedException {
      try {
        return wait.run();
      } catch (InterruptedException interrupted) {
        if (woke) {
          throw interrupted;
        }
        // Cancelling a context interrupts its threads too.
        TruffleSafepoint.poll(null);
        wasInterrupted = true;
        throw new Interruption();
      }
    }
  }

  private Waits() {}

  @TruffleBoundary
  public static <T> T await(Wait<T> wait) {
    Agent agent = Agent.current();
    agent.ensureEntered();
    if (!agent.vigil().isOn()) {
      return TruffleSafepoint.setBlockedThreadInterruptibleFunction(null, Wait::run, wait);
    }
    Waker waker = new Waker();
    return TruffleSafepoint.getCurrent()
        .setBlockedFunction(null, waker, waker::await, wait, null, null);
  }
}
