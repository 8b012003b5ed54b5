package org.ellipsisjs.runtime.realm;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.promise.Promises;
import org.jspecify.annotations.Nullable;

/** Runs a task and then the jobs, and decides what becomes of the errors that nothing caught. */
public final class TaskRunner {
  /** The host's last chance to handle an error. Each method says whether it did. */
  public interface Monitor {
    boolean uncaught(Object error);

    boolean unhandled(JsPromise rejected);

    /** A promise that was reported as unhandled has got a handler after all. */
    default void handledLate(JsPromise rejected) {}
  }

  private final Agent agent;
  private @Nullable Monitor monitor;
  private boolean reportsRejections = true;
  private boolean sawRejection;

  TaskRunner(Agent agent) {
    this.agent = agent;
  }

  public void setMonitor(Monitor newMonitor) {
    monitor = newMonitor;
  }

  public void ignoreUnhandledRejections() {
    reportsRejections = false;
  }

  @TruffleBoundary
  public void perform(Runnable task) {
    attempt(task);
    checkpoint();
  }

  /** Runs the task, and throws only what the monitor leaves. */
  @TruffleBoundary
  public void attempt(Runnable task) {
    try {
      task.run();
    } catch (JsException thrown) {
      report(thrown);
    } catch (StackOverflowError overflow) {
      report(Errors.stackOverflow());
    }
  }

  /** A module's body counts as a promise job, so the other promise jobs come before its ticks. */
  @TruffleBoundary
  public void finishPromiseJobs() {
    attempt(agent.jobs()::runPromiseJobs);
  }

  /** Runs the jobs, and throws the reason of a rejection that nothing handled. */
  @TruffleBoundary
  public void checkpoint() {
    if (sawRejection || !agent.jobs().isIdle()) {
      runJobs();
    }
  }

  /** Until this, a checkpoint need not look for rejections. */
  public void noteRejection() {
    sawRejection = true;
  }

  public void noteHandledLate(JsPromise rejected) {
    Monitor listener = monitor;
    if (listener != null) {
      agent.jobs().enqueue(() -> agent.jobs().enqueueTick(() -> listener.handledLate(rejected)));
    }
  }

  private void runJobs() {
    agent.ensureEntered();
    while (true) {
      try {
        agent.jobs().runReady();
      } catch (JsException thrown) {
        report(thrown);
        continue;
      }
      JsPromise rejected = reportsRejections ? Promises.takeUnhandledRejection(agent) : null;
      if (rejected == null) {
        sawRejection = false;
        return;
      }
      if (monitor == null || !monitor.unhandled(rejected)) {
        throw new JsException(rejected.result());
      }
    }
  }

  private void report(JsException thrown) {
    if (monitor == null || !monitor.uncaught(thrown.value())) {
      throw thrown;
    }
  }
}
