package org.ellipsisjs.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;

/**
 * The interactive session. The launcher's thread runs the event loop and all of the user's code. A
 * second thread reads lines, and hands each to the loop while that waits.
 */
final class Repl {
  private final Host host;
  private final Value evaluator;
  private final StandardStreams streams;
  private final Object interruption = new Object();

  /** Each says that the loop wants a line, and whether that continues an unfinished input. */
  private final BlockingQueue<Boolean> requests = new LinkedBlockingQueue<>();

  private final ProxyExecutable ready =
      arguments -> requests.add(arguments.length > 0 && arguments[0].asBoolean());

  Repl(Host host, StandardStreams streams) {
    host.defineInlineGlobals("[repl]");
    this.evaluator = host.tool("repl");
    this.host = host;
    this.streams = streams;
  }

  /** Ends only by throwing, as a rule the exception of {@code process.exit}. */
  Value run(boolean onTerminal) throws LaunchException {
    try (LineSource lines =
        onTerminal
            ? new TerminalLines(this::complete, this::interrupt)
            : LineSource.plain(streams)) {
      Thread reader = new Thread(() -> read(lines), "ellipsis-repl");
      reader.setDaemon(true);
      reader.start();
      try {
        return runLoop();
      } finally {
        reader.interrupt();
      }
    } catch (IOException e) {
      throw LaunchException.unreadable("the terminal", String.valueOf(e.getMessage()));
    }
  }

  private Value runLoop() {
    for (String entry = "start"; ; entry = "resume") {
      try {
        return evaluator.invokeMember(entry, ready);
      } catch (PolyglotException e) {
        if (!e.isInterrupted()) {
          throw e;
        }
        // An entry that began before the interruption is over would be stopped as well.
        synchronized (interruption) {
          streams.out().println();
        }
      }
    }
  }

  private void read(LineSource lines) {
    try {
      while (true) {
        boolean unfinished = requests.take();
        streams.out().flush();
        String line = next(lines, unfinished);
        requests.clear();
        submit(line);
      }
    } catch (InterruptedException | PolyglotException | IllegalStateException ended) {
      // The session is over, and its context is closed or closing.
    }
  }

  private void submit(String line) {
    try {
      evaluator.invokeMember("submit", line, ready);
    } catch (PolyglotException e) {
      if (!e.isInterrupted()) {
        throw e;
      }
    }
  }

  private String next(LineSource lines, boolean unfinished) {
    try {
      return lines.read(unfinished);
    } catch (IOException | UncheckedIOException e) {
      streams.err().println("ellipsis: cannot read the input: " + e.getMessage());
      return LineSource.EXIT;
    }
  }

  private List<String> complete(String text) {
    return List.of(evaluator.invokeMember("complete", text).as(String[].class));
  }

  private void interrupt() {
    synchronized (interruption) {
      host.interrupt();
    }
  }
}
