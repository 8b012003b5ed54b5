package org.ellipsisjs.node.process;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.io.TruffleProcessBuilder;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.ellipsisjs.runtime.realm.Agent;
import org.graalvm.polyglot.io.ProcessHandler.Redirect;
import org.jspecify.annotations.Nullable;

/** A child process. Closing it kills it, since Truffle lets no child outlive its context. */
final class Subprocess implements Closeable {
  /**
   * The digits in {@code inherited} are the descriptors that the child shares with the JVM. The
   * {@code wrapper} is the start of a command that runs the rest.
   */
  record Request(
      List<String> command,
      String folder,
      Map<String, String> env,
      String inherited,
      List<String> wrapper) {}

  final Process process;
  final long pid;
  private final Optional<ProcessHandle> handle;

  private Subprocess(Process process, long pid) {
    this.process = process;
    this.pid = pid;
    handle = pid == 0 ? Optional.empty() : ProcessHandle.of(pid);
  }

  static Subprocess start(Request request) throws IOException {
    TruffleLanguage.Env env = Agent.current().env();
    List<String> command = new ArrayList<>(request.command());
    command.set(0, locate(command.get(0), request));
    command.addAll(0, request.wrapper());
    TruffleProcessBuilder builder =
        env.newProcessBuilder(command.toArray(String[]::new))
            .directory(env.getPublicTruffleFile(request.folder()))
            .clearEnvironment(true)
            .environment(request.env())
            .redirectInput(redirect(request, "0"))
            .redirectOutput(redirect(request, "1"))
            .redirectError(redirect(request, "2"));
    Launch launch = Launch.current();
    if (launch.ask("lastPid") == null) {
      return startAndSearch(builder);
    }
    Process process = builder.start();
    return new Subprocess(process, launch.ask("lastPid") instanceof Long pid ? pid : 0);
  }

  /** Truffle hides the id. It is that of the JVM's one new child, or 0 if that is not certain. */
  private static synchronized Subprocess startAndSearch(TruffleProcessBuilder builder)
      throws IOException {
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    Process process = builder.start();
    List<ProcessHandle> added =
        ProcessHandle.current().children().filter(child -> !before.contains(child)).toList();
    return new Subprocess(process, added.size() == 1 && process.isAlive() ? added.get(0).pid() : 0);
  }

  private static Redirect redirect(Request request, String descriptor) {
    return request.inherited().contains(descriptor) ? Redirect.INHERIT : Redirect.PIPE;
  }

  /** Java searches its own PATH, and Node that of the child. */
  private static String locate(String name, Request request) throws IOException {
    String path = request.env().getOrDefault("PATH", "/usr/bin:/bin");
    boolean javaFinds = name.contains("/") || path.equals(System.getenv("PATH"));
    if (File.separatorChar != '/' || (javaFinds && request.wrapper().isEmpty())) {
      return name;
    }
    for (String folder : name.contains("/") ? List.of("") : List.of(path.split(":", -1))) {
      String entry = folder.isEmpty() ? name : folder + "/" + name;
      File file = entry.startsWith("/") ? new File(entry) : new File(request.folder(), entry);
      if (file.isFile() && file.canExecute()) {
        return file.getAbsolutePath();
      }
    }
    throw new IOException("error=2, No such file or directory");
  }

  InputStream output(int descriptor) {
    return descriptor == 1 ? process.getInputStream() : process.getErrorStream();
  }

  /** Returns null, or the code of the error. */
  @Nullable String signal(int number) {
    if (!process.isAlive()) {
      return "ESRCH";
    } else if (pid != 0) {
      return ProcessSignals.send(pid, number);
    } else if (number == ProcessSignals.KILL) {
      process.destroyForcibly();
    } else if (number == ProcessSignals.TERM) {
      process.destroy();
    } else if (number != 0) {
      return "ENOSYS";
    }
    return null;
  }

  @Override
  public void close() {
    List<ProcessHandle> descendants = handle.stream().flatMap(ProcessHandle::descendants).toList();
    handle.ifPresent(ProcessHandle::destroyForcibly);
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
    // The closing thread may have been interrupted, and must wait all the same.
    CompletableFuture<Process> exit = process.onExit();
    exit.join();
  }
}
