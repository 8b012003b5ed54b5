package org.ellipsisjs.host.process;

import java.util.List;
import java.util.function.IntConsumer;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.spi.HostValues;
import org.jspecify.annotations.Nullable;

/** How one context's program ends. Its {@code process} object may never have been loaded. */
public final class ProcessState {
  private static final int FAILURE = 1;
  private static final int UNSETTLED_AWAIT = 13;

  private final Agent agent = Agent.current();
  private IntConsumer exitAction = status -> agent.env().getContext().closeExited(null, status);
  private List<Integer> terminals = List.of();
  private @Nullable JsPromise entry;
  private boolean exiting;

  /** The library's function that emits an event on {@code process}. */
  @Nullable Object emit;

  @Nullable Integer exitCode;

  private ProcessState() {}

  public static ProcessState current() {
    return Agent.current().state(ProcessState.class, ProcessState::new);
  }

  /** By default {@code process.exit} closes the context, and never the JVM. */
  public void setExitAction(IntConsumer action) {
    exitAction = action;
  }

  /** Says which of the descriptors 0, 1 and 2 are terminals. */
  public void setTerminals(List<Integer> descriptors) {
    terminals = descriptors;
  }

  public boolean isTerminal(int descriptor) {
    return terminals.contains(descriptor);
  }

  /** Notes the evaluation of the main module, which must settle for the program to succeed. */
  public void awaitEntry(JsPromise evaluation) {
    entry = evaluation;
  }

  /** Ends the program at once. No {@code finally} block runs. */
  void exit() {
    emitExit();
    exitAction.accept(status());
  }

  /**
   * Emits the events that end a program whose loop has run empty, or that has failed with the given
   * error, and returns its exit status.
   */
  public int finish(@Nullable Object error) {
    if (error != null) {
      exitCode = FAILURE;
    } else {
      emitBeforeExit();
      if (exitCode == null && entry != null && entry.state() == JsPromise.State.PENDING) {
        StandardStream.ERR.write("Warning: Detected unsettled top-level await\n");
        exitCode = UNSETTLED_AWAIT;
      }
    }
    emitExit();
    return status();
  }

  private void emitBeforeExit() {
    for (boolean again = emit != null; again; ) {
      agent.tasks().perform(() -> emit("beforeExit"));
      again = agent.loop().isAlive();
      agent.runToCompletion();
    }
  }

  private void emitExit() {
    if (!exiting) {
      exiting = true;
      emit("exit");
    }
  }

  private void emit(String event) {
    if (emit != null) {
      HostValues.call(emit, event, status());
    }
  }

  private int status() {
    return exitCode == null ? 0 : exitCode;
  }
}
