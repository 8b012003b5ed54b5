package org.ellipsisjs.runtime.call;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Keeps Graal from starting on an engine's functions for a while. Where it has no core of its own,
 * a short run loses more to the compiler than it gains. Truffle has no switch for that which can be
 * turned later, so the compiler's thread waits here.
 */
public final class GraalDelay {
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile long deadline;
  private volatile boolean isSet;

  /** The engine's first context decides. */
  public synchronized void start(long millis) {
    if (!isSet) {
      deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
      isSet = true;
    }
  }

  /** For a context that closes, since its engine may then wait for the compiler. */
  public void end() {
    ended.countDown();
  }

  void await() {
    try {
      boolean unused = isSet && ended.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }
}
