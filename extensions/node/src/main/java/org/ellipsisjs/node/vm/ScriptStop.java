package org.ellipsisjs.node.vm;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleLanguage;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.ellipsisjs.node.process.Launch;
import org.ellipsisjs.runtime.limit.Interruption;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.spi.HostErrors;
import org.jspecify.annotations.Nullable;

/**
 * The {@code timeout} and {@code breakOnSigint} of {@code vm}: stops a script in a way that it
 * cannot catch.
 */
final class ScriptStop extends ThreadLocalAction {
  private final Agent agent = Agent.current();
  private final TruffleLanguage.Env env = agent.env();
  private final Thread[] runner = {Thread.currentThread()};
  private boolean over;
  private @Nullable Interruption thrown;

  private ScriptStop() {
    super(/* hasSideEffects= */ true, /* synchronous= */ false);
    agent.ensureEntered();
  }

  static Object afterTime(long milliseconds, Supplier<Object> script) {
    ScriptStop stop = new ScriptStop();
    Thread timer = stop.startTimer(milliseconds);
    try {
      return stop.run(script, "TIMEOUT", "timed out after " + milliseconds + "ms");
    } finally {
      timer.interrupt();
    }
  }

  /** The caller gives the signal back to whoever had it. */
  static Object onInterrupt(Supplier<Object> script) {
    ScriptStop stop = new ScriptStop();
    Launch.current().listen("INT", stop::request);
    return stop.run(script, "INTERRUPTED", "was interrupted by `SIGINT`");
  }

  @SuppressWarnings("ReferenceEquality")
  private Object run(Supplier<Object> script, String code, String reason) {
    int depth = agent.callDepth();
    try {
      return script.get();
    } catch (Interruption stop) {
      if (stop != thrown) {
        throw stop;
      }
      agent.returnTo(depth);
      throw HostErrors.error("ERR_SCRIPT_EXECUTION_" + code, "Script execution %s", reason);
    } finally {
      over = true;
    }
  }

  private void request() {
    try {
      Future<Void> unused = env.submitThreadLocal(runner, this);
    } catch (IllegalStateException e) {
      // The context has ended.
    }
  }

  private Thread startTimer(long milliseconds) {
    Runnable wait =
        () -> {
          try {
            Thread.sleep(milliseconds);
            request();
          } catch (InterruptedException e) {
            // The script ended in time.
          }
        };
    Thread timer = new Thread(wait, "ellipsis-vm-timeout");
    timer.setDaemon(true);
    timer.start();
    return timer;
  }

  @Override
  protected void perform(Access access) {
    if (!over) {
      boolean wasInterrupted = Thread.currentThread().isInterrupted();
      thrown = new Interruption();
      if (!wasInterrupted) {
        boolean unused = Thread.interrupted();
      }
      throw thrown;
    }
  }
}
