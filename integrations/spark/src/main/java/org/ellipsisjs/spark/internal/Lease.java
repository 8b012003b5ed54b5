package org.ellipsisjs.spark.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.spark.TaskContext;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;
import org.jspecify.annotations.Nullable;

/**
 * One thread's use of a shared script. Spark may kill a task by no more than setting a flag, so the
 * lease looks at that flag, and interrupts the thread while it is in the script.
 */
final class Lease implements AutoCloseable {
  private static final long MILLIS_BETWEEN_LOOKS = 100;
  private static final ScheduledThreadPoolExecutor WATCHER = newWatcher();

  private final Thread thread = Thread.currentThread();
  private final AtomicBoolean inScript = new AtomicBoolean();
  private final Program program;
  private final @Nullable TaskContext task;
  private final ScriptCache.Slot slot;
  private @Nullable Future<?> watch;
  private @Nullable Script script;
  private boolean hasInterrupted;
  private volatile boolean closed;

  private Lease(Program program, @Nullable TaskContext task) {
    this.program = program;
    this.task = task;
    slot = ScriptCache.OF_THIS_JVM.take(program.key());
  }

  /** For work outside a task. The caller closes it. */
  static Lease of(Program program) {
    return new Lease(program, null);
  }

  /** It is closed when the task ends. */
  static Lease of(Program program, TaskContext task) {
    Lease lease = new Lease(program, task);
    lease.watch =
        WATCHER.scheduleWithFixedDelay(
            lease::stopIfKilled, MILLIS_BETWEEN_LOOKS, MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
    task.addTaskCompletionListener(
        (TaskContext ended) -> {
          lease.close();
        });
    return lease;
  }

  private static ScheduledThreadPoolExecutor newWatcher() {
    ScheduledThreadPoolExecutor watcher =
        new ScheduledThreadPoolExecutor(
            1,
            work -> {
              Thread thread = new Thread(null, work, "ellipsis-spark kill watcher", 0, false);
              thread.setDaemon(true);
              return thread;
            });
    watcher.setRemoveOnCancelPolicy(true);
    watcher.setKeepAliveTime(10, TimeUnit.SECONDS);
    watcher.allowCoreThreadTimeOut(true);
    return watcher;
  }

  boolean isUsable() {
    return thread == Thread.currentThread() && !closed;
  }

  @Nullable Object call(String export, Class<?> result, @Nullable Object[] arguments) {
    throwIfKilled();
    inScript.setRelease(true);
    try {
      return (script != null ? script : load()).call(export, result, arguments);
    } catch (RuntimeException failure) {
      throwIfKilled();
      throw failure;
    } finally {
      inScript.setRelease(false);
    }
  }

  private Script load() {
    try {
      script = slot.script(program::load);
      return script;
    } catch (EllipsisException failure) {
      throw new ScriptFailure("Cannot load " + program.key().entry(), failure);
    } catch (InterruptedException e) {
      thread.interrupt();
      throw new CancellationException("Interrupted while waiting for " + program.key().entry());
    }
  }

  private void throwIfKilled() {
    if (task != null && task.isInterrupted()) {
      takeInterruptBack();
      task.killTaskIfInterrupted();
    }
  }

  private synchronized void stopIfKilled() {
    if (task != null && task.isInterrupted() && inScript.get()) {
      hasInterrupted = true;
      thread.interrupt();
    }
  }

  /** The task's clean-up must not meet an interrupt that Spark chose not to send. */
  private synchronized void takeInterruptBack() {
    inScript.set(false);
    if (hasInterrupted && thread == Thread.currentThread()) {
      hasInterrupted = false;
      Thread.interrupted();
    }
  }

  @Override
  public void close() {
    closed = true;
    if (watch != null) {
      watch.cancel(false);
    }
    takeInterruptBack();
    slot.release();
  }
}
