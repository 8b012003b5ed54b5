package org.ellipsisjs.launcher;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.graalvm.polyglot.io.ProcessHandler;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** Answers the host library's questions about this process, and starts its children. */
final class LauncherServices
    implements BiFunction<String, Object, @Nullable Object>, ProcessHandler {
  /** Its name in the polyglot bindings. */
  static final String SYMBOL = "ellipsis.launcher";

  private final List<String> execArgv;
  private final boolean ownsProcess;

  /** Truffle does not tell the id of a child, so the thread that started it asks here. */
  private final ThreadLocal<Long> lastPid;

  private final Map<String, Object> replacedHandlers = new HashMap<>();

  /** Only the owner of the process has its signals and its standard streams. */
  @SuppressWarnings("ThreadLocalUsage")
  LauncherServices(List<String> execArgv, boolean ownsProcess) {
    this.execArgv = execArgv;
    this.ownsProcess = ownsProcess;
    lastPid = new ThreadLocal<>();
  }

  @Override
  public @Nullable Object apply(String question, Object argument) {
    switch (question) {
      case "execPath" -> {
        return OwnCommand.path();
      }
      case "execArgv" -> {
        return execArgv;
      }
      case "ownsProcess" -> {
        return ownsProcess;
      }
      case "lastPid" -> {
        return lastPid.get() == null ? Long.valueOf(0) : lastPid.get();
      }
      case "prepareExecutable" -> OwnCommand.prepare();
      case "listen" -> listen((List<?>) argument);
      case "unlisten" -> unlisten((String) argument);
      default -> throw new IllegalArgumentException(question);
    }
    return null;
  }

  private synchronized void listen(List<?> nameAndReceiver) {
    String name = (String) nameAndReceiver.get(0);
    Object previous =
        ownsProcess ? Signals.register(name, (Runnable) nameAndReceiver.get(1)) : null;
    if (previous != null) {
      replacedHandlers.putIfAbsent(name, previous);
    }
  }

  private synchronized void unlisten(String name) {
    Object previous = replacedHandlers.remove(name);
    if (previous != null) {
      Signals.unregister(name, previous);
    }
  }

  @Override
  public Process start(ProcessCommand command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command.getCommand())
            .redirectErrorStream(command.isRedirectErrorStream())
            .redirectInput(translate(command.getInputRedirect()))
            .redirectOutput(translate(command.getOutputRedirect()))
            .redirectError(translate(command.getErrorRedirect()));
    builder.environment().clear();
    builder.environment().putAll(command.getEnvironment());
    if (command.getDirectory() != null) {
      builder.directory(new File(command.getDirectory()));
    }
    Process process = builder.start();
    lastPid.set(process.pid());
    return process;
  }

  private static ProcessBuilder.Redirect translate(Redirect redirect) {
    return redirect.equals(Redirect.INHERIT)
        ? ProcessBuilder.Redirect.INHERIT
        : ProcessBuilder.Redirect.PIPE;
  }
}
