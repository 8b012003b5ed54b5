package org.ellipsisjs.launcher;

import java.time.Duration;
import java.util.concurrent.TimeoutException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/** The engine's functions for running a main program. Each call also runs the event loop. */
final class Host {
  private final Context context;
  private final Value functions;

  Host(Context context, String terminals) {
    this.context = context;
    functions =
        context.eval(
            Source.newBuilder(Launcher.LANGUAGE, "", "launcher")
                .mimeType("application/x-ellipsis-launcher")
                .internal(true)
                .buildLiteral());
    if (!terminals.isEmpty()) {
      call("setTerminals", terminals);
    }
  }

  /** Whether the path leads to a file, as it is or in the ways that {@code require} tries. */
  boolean finds(String path) {
    return !call("find", path).isNull();
  }

  Value runFile(String path, boolean onlyCheck) {
    return call(onlyCheck ? "checkFile" : "runFile", path);
  }

  Value runScript(String text, String name, boolean onlyCheck) {
    return call("runScript", text, name, onlyCheck);
  }

  /** Makes the context's limits hold for all later calls together, and not for each. */
  void keepBudget() {
    call("keepBudget");
  }

  /** Has Node's options carried out as the program starts, or now if it cannot wait for them. */
  void preload(CommandLine command, boolean repl) {
    if (command.node().steps().isEmpty()) {
      return;
    }
    call("setPrelude", String.join("\0", command.node().steps()));
    if (repl
        || command.program() instanceof Program.Tests
        || (command.action() == CommandLine.Action.PRINT && command.node().imports())) {
      runScript("", "[eval]", false);
    }
  }

  String readInput() {
    return call("readInput").asString();
  }

  /** Defines {@code module} and the built-in modules' names, for code of the given name. */
  void defineInlineGlobals(String name) {
    call("defineInlineGlobals", name);
  }

  /** Makes the calls that other threads are in throw, and waits until they have. */
  void interrupt() {
    try {
      context.interrupt(Duration.ZERO);
    } catch (TimeoutException e) {
      throw new IllegalStateException("A wait without a limit ran out", e);
    }
  }

  /** The exports of one of the host library's tools. */
  Value tool(String name) {
    return call("tool", name);
  }

  /** Emits the program's last events, closes the context, and gives the exit status. */
  int finish(boolean failed) {
    try {
      call("finish", failed);
    } catch (PolyglotException e) {
      if (!e.isExit()) {
        throw e;
      }
      return e.getExitStatus();
    }
    throw new IllegalStateException("The program did not exit");
  }

  private Value call(String name, Object... arguments) {
    return functions.invokeMember(name, arguments);
  }
}
