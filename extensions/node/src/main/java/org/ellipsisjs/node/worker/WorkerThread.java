package org.ellipsisjs.node.worker;

import com.oracle.truffle.api.TruffleContext;
import org.ellipsisjs.host.library.Library;
import org.ellipsisjs.host.process.ProcessState;
import org.ellipsisjs.node.process.Launch;
import org.ellipsisjs.runtime.date.LocalZone;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.limit.Budget;
import org.ellipsisjs.runtime.limit.Limiter;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.DefaultLocale;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.spi.HostValues;
import org.ellipsisjs.web.messaging.Port;
import org.ellipsisjs.web.messaging.WorkerScope;
import org.jspecify.annotations.Nullable;

/** A worker as its parent holds it. Only {@link #run} and what it calls are on the new thread. */
final class WorkerThread {
  private static final long STACK_BYTES = 64L << 20;
  private static final String LIBRARY_FILE = "internal/worker/thread";

  /** Unwinds the worker for {@code process.exit}. No JavaScript handler sees it. */
  private static final class Exit extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exit() {
      super(null, null, false, false);
    }
  }

  final int threadId;
  private final WorkerScope.Family family;
  private final Port port;
  private final EventLoop.Handle handle;
  private final Object listener;
  private final @Nullable SharedVariables variables;
  private final @Nullable Limiter parentLimiter;
  private final @Nullable Budget budget;
  private final TruffleContext context;
  private final Thread thread;
  private final String locale = DefaultLocale.current();
  private final @Nullable String zone = LocalZone.variable();
  private final Launch launch = Launch.current();
  private volatile int exitCode = 1;
  private volatile boolean stopping;
  private volatile @Nullable Throwable fault;
  private volatile Port.@Nullable Message error;

  /** The listener gets no arguments when the worker starts, and its code and error when it ends. */
  WorkerThread(
      Port port, EventLoop.Handle handle, Object listener, @Nullable SharedVariables variables) {
    Agent parent = Agent.current();
    this.port = port;
    this.handle = handle;
    this.listener = listener;
    this.variables = variables;
    parentLimiter = parent.limiter();
    budget = parentLimiter == null ? null : parentLimiter.budget();
    family = WorkerScope.current().family;
    threadId = family.lastThreadId().incrementAndGet();
    family.addMailbox(threadId);
    context =
        parent
            .children()
            .open(parent.env(), parent.env().newInnerContextBuilder().forceSharing(false));
    thread =
        parent
            .env()
            .newTruffleThreadBuilder(this::run)
            .context(context)
            .stackSize(STACK_BYTES)
            .build();
    thread.setName("ellipsis-worker-" + threadId);
    thread.setUncaughtExceptionHandler((from, thrown) -> died(thrown));
    parent.whenClosing(this::stop);
    thread.start();
  }

  void terminate() {
    stop();
    announceEnd();
  }

  private void run() {
    Agent agent = Agent.current();
    agent.state(WorkerScope.class, () -> new WorkerScope(family, threadId, port));
    launch.adopt();
    SharedVariables shared = variables;
    if (shared != null) {
      agent.state(SharedVariables.class, () -> shared);
    }
    DefaultLocale.set(agent, locale);
    LocalZone.setVariable(agent, zone);
    handle.post(() -> HostValues.call(listener));
    ProcessState process = ProcessState.current();
    process.setExitAction(
        code -> {
          exitCode = code;
          throw new Exit();
        });
    try {
      exitCode = Limiter.runWorker(agent, budget, () -> runProgram(agent, process));
    } catch (Exit requested) {
      // The exit action has stored the code.
    }
    announceEnd();
  }

  private int runProgram(Agent agent, ProcessState process) {
    try {
      agent.runFromHost(
          () -> {
            agent.tasks().attempt(() -> HostValues.call(Library.load(LIBRARY_FILE, "run")));
            return Undefined.INSTANCE;
          });
      return process.finish(null);
    } catch (JsException uncaught) {
      Object message = HostValues.call(Library.load(LIBRARY_FILE, "packError"), uncaught.value());
      error = HostValues.contentOf(message, Port.Message.class);
      return process.finish(uncaught.value());
    }
  }

  /** Cancelling the context is how a worker is terminated, so that is no fault. */
  private void died(Throwable thrown) {
    if (!stopping) {
      fault = thrown;
    }
    announceEnd();
  }

  private void announceEnd() {
    handle.postLast(
        () -> {
          if (parentLimiter != null) {
            parentLimiter.enforce();
          }
          stop();
          HostValues.call(listener, exitCode, packedError());
        });
  }

  private @Nullable Object packedError() {
    Port.Message uncaught = error;
    if (fault != null) {
      JsException failure =
          fault instanceof OutOfMemoryError
              ? HostErrors.error("ERR_WORKER_OUT_OF_MEMORY", "The worker ran out of memory")
              : HostErrors.error(
                  "ERR_INTERNAL_ASSERTION", "The worker failed: %s", String.valueOf(fault));
      return HostValues.call(Library.load(LIBRARY_FILE, "packError"), failure.value());
    }
    return uncaught == null ? null : HostValues.opaque(uncaught);
  }

  private void stop() {
    stopping = true;
    family.mailboxes().remove(threadId);
    if (!context.isClosed()) {
      context.closeCancelled(null, "The worker was terminated");
    }
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
