package org.ellipsisjs.node.vm;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleLanguage;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.limit.Interruption;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.spi.HostErrors;
import org.jspecify.annotations.Nullable;

/** The {@code timeout} of {@code vm}: stops a script in a way that it cannot catch. */
final class ScriptTimeout extends ThreadLocalAction {
  private boolean over;
  private @Nullable Interruption thrown;

  private ScriptTimeout() {
    super(/* hasSideEffects= */ true, /* synchronous= */ false);
  }

  @SuppressWarnings("ReferenceEquality")
  static Object run(long milliseconds, Supplier<Object> script) {
    Agent agent = Agent.current();
    agent.ensureEntered();
    ScriptTimeout timeout = new ScriptTimeout();
    Thread timer = timeout.startTimer(agent.env(), milliseconds);
    int depth = agent.callDepth();
    try {
      return script.get();
    } catch (Interruption stop) {
      if (stop != timeout.thrown) {
        throw stop;
      }
      agent.returnTo(depth);
      throw HostErrors.error(
          "ERR_SCRIPT_EXECUTION_TIMEOUT",
          "Script execution timed out after %sms",
          Long.toString(milliseconds));
    } finally {
      timeout.over = true;
      timer.interrupt();
    }
  }

  private Thread startTimer(TruffleLanguage.Env env, long milliseconds) {
    Thread[] runner = {Thread.currentThread()};
    Runnable wait =
        () -> {
          try {
            Thread.sleep(milliseconds);
            Future<Void> unused = env.submitThreadLocal(runner, this);
          } catch (InterruptedException | IllegalStateException e) {
            // The script or its context ended in time.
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
