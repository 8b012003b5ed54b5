package org.ellipsisjs.runtime.realm;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.limit.Waits;
import org.jspecify.annotations.Nullable;

/**
 * Runs an agent's tasks in Node's order: timers, results from other threads, immediates. The jobs
 * run after each task. Other threads may only post them.
 */
public final class EventLoop {
  private static final long ONE_MILLISECOND = 1_000_000;

  /** Something that can bring tasks. While it is open and referenced, the loop goes on. */
  public final class Handle {
    long deadline;
    long rank;
    long serial;
    private final @Nullable Runnable task;
    private final Object asyncContext = agent.asyncContext();
    private boolean open = true;
    private boolean referenced = true;

    private Handle(@Nullable Runnable task) {
      this.task = task;
      referencedHandles++;
    }

    /** Adds a task, which is dropped if the handle closes first. Any thread may call this. */
    public void post(Runnable work) {
      posted.add(new Posted(this, work));
    }

    /** Adds a task that first closes the handle. Any thread may call this. */
    public void postLast(Runnable work) {
      post(
          () -> {
            close();
            work.run();
          });
    }

    /** As {@link #postLast}, and the loop stays alive until the task has run. */
    public void deliver(Runnable work) {
      deliveries.add(this);
      postLast(
          () -> {
            deliveries.remove(this);
            work.run();
          });
    }

    public void setReferenced(boolean keepsLoopAlive) {
      if (open && referenced != keepsLoopAlive) {
        referencedHandles += keepsLoopAlive ? 1 : -1;
      }
      referenced = keepsLoopAlive;
    }

    /** Also cancels a timer or an immediate. */
    public void close() {
      setReferenced(false);
      if (open && serial != 0) {
        timers.remove(this);
      }
      open = false;
    }
  }

  private record Posted(Handle handle, Runnable work) {}

  private final Agent agent;
  private final TimerQueue timers = new TimerQueue();
  private final BlockingDeque<Posted> posted = new LinkedBlockingDeque<>();
  private final Deque<Handle> immediates = new ArrayDeque<>(0);
  private final Set<Handle> deliveries = ConcurrentHashMap.newKeySet();
  private int referencedHandles;
  private long idleNanos;
  private long startNanos = -1;

  /** It is closed, so its tasks do nothing but end a wait. */
  private final Handle spent;

  EventLoop(Agent agent) {
    this.agent = agent;
    spent = new Handle(null);
    spent.close();
  }

  /** A handle for tasks that other threads post. */
  public Handle open() {
    return new Handle(null);
  }

  /** A handle that runs the task once, after the delay, and closes. */
  public Handle schedule(long delayNanos, Runnable task) {
    return schedule(delayNanos, 0, task);
  }

  /** As above, for a delay that began earlier in the running task. */
  public Handle schedule(long delayNanos, long elapsedNanos, Runnable task) {
    Handle timer = new Handle(task);
    timers.add(timer, delayNanos, elapsedNanos);
    return timer;
  }

  /** A handle that runs the task once, after this turn's other tasks, and closes. */
  public Handle immediate(Runnable task) {
    Handle immediate = new Handle(task);
    immediates.add(immediate);
    return immediate;
  }

  /** How long the loop has waited with nothing to do. */
  public long idleNanos() {
    return idleNanos;
  }

  /** The time since it first ran. */
  public long nanosRunning() {
    return startNanos < 0 ? 0 : agent.nanosAlive() - startNanos;
  }

  public boolean isAlive() {
    return referencedHandles > 0 || hasDeliveries();
  }

  /** Any thread may ask. */
  public boolean hasDeliveries() {
    return !deliveries.isEmpty();
  }

  public void dropDeliveries() {
    for (Handle handle : deliveries.toArray(new Handle[0])) {
      deliveries.remove(handle);
      handle.close();
    }
  }

  /** Cancels the timers and the immediates. */
  void dropTimers() {
    for (Handle timer = timers.first(); timer != null; timer = timers.first()) {
      timer.close();
    }
    for (Handle next = immediates.poll(); next != null; next = immediates.poll()) {
      next.close();
    }
  }

  /**
   * Ends the wait of the thread that runs the loop, so that it looks again at what is due. Any
   * thread may call this.
   */
  void wake() {
    spent.post(() -> {});
  }

  /** Runs turns until the condition holds or nothing referenced is left. */
  @TruffleBoundary
  public void runUntil(BooleanSupplier done) {
    if (startNanos < 0 && isAlive()) {
      startNanos = agent.nanosAlive();
    }
    // Node takes longer to start than a zero timeout lasts, and programs are used to that order.
    if (isAlive() && timers.nanosLeft() < ONE_MILLISECOND) {
      await(timers.nanosLeft());
    }
    while (isAlive() && !done.getAsBoolean()) {
      if (immediates.isEmpty()) {
        await(timers.nanosLeft());
      }
      turn();
    }
  }

  /** Runs what is ready, referenced or not, without waiting. */
  @TruffleBoundary
  public void turn() {
    long start = timers.now();
    for (Handle timer; (timer = timers.takeDue(start, !immediates.isEmpty())) != null; ) {
      runOnce(timer);
      // Timers that were set together for the same time run in the same turn.
      while (timers.nextIsPeerOf(timer) && timers.nanosLeft() > 0) {
        await(timers.nanosLeft());
      }
      start = timers.nextIsPeerOf(timer) ? timers.now() : start;
    }
    for (int left = posted.size(); left > 0; left--) {
      Posted next = posted.poll();
      if (next != null && next.handle.open) {
        timers.catchUp();
        run(next.handle, next.work);
      }
    }
    for (int left = immediates.size(); left > 0 && !immediates.isEmpty(); left--) {
      runOnce(immediates.remove());
    }
    Safepoint.poll(null);
  }

  private void runOnce(Handle handle) {
    if (handle.open) {
      handle.close();
      run(handle, Objects.requireNonNull(handle.task));
    }
  }

  private void run(Handle handle, Runnable task) {
    Object previous = agent.enterAsyncContext(handle.asyncContext);
    try {
      agent.tasks().perform(task);
    } finally {
      agent.enterAsyncContext(previous);
    }
  }

  private void await(long nanos) {
    if (nanos > 0) {
      long start = System.nanoTime();
      agent.lend(() -> Waits.await(() -> awaitPosted(nanos - (System.nanoTime() - start))), true);
      idleNanos += System.nanoTime() - start;
    }
  }

  private boolean awaitPosted(long nanos) throws InterruptedException {
    Posted first = posted.poll(nanos, TimeUnit.NANOSECONDS);
    if (first != null) {
      posted.addFirst(first);
    }
    return first != null;
  }
}
