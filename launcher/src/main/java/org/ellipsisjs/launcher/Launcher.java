package org.ellipsisjs.launcher;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.ellipsisjs.launcher.CommandLine.Action;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/** Carries out one command line on the given streams. */
public final class Launcher {
  static final String LANGUAGE = "ellipsis";

  /** An interpreted call takes several Java frames, and programs recurse as deep as Node allows. */
  private static final long STACK_BYTES = 64L << 20;

  private static final int FAILURE = 1;

  private final StandardStreams streams;

  public Launcher(InputStream in, OutputStream out, OutputStream err) {
    this.streams = StandardStreams.over(in, out, err);
  }

  /** Returns the exit status. */
  public int launch(List<String> words) throws InterruptedException {
    AtomicInteger status = new AtomicInteger(FAILURE);
    Thread thread = new Thread(null, () -> status.set(perform(words)), "ellipsis", STACK_BYTES);
    thread.setUncaughtExceptionHandler((from, fault) -> ErrorReport.internal(fault, streams.err()));
    thread.start();
    thread.join();
    streams.out().flush();
    return status.get();
  }

  private int perform(List<String> words) {
    try {
      CommandLine command = CommandLine.parse(words);
      switch (command.action()) {
        case HELP -> streams.out().print(CommandLine.HELP);
        case VERSION -> streams.out().println(Engines.version(command.polyglotOptions()));
        case RUN, PRINT, CHECK -> {
          return run(command);
        }
      }
      return 0;
    } catch (LaunchException e) {
      streams.err().println("ellipsis: " + e.reason());
      return e.status();
    }
  }

  private int run(CommandLine command) throws LaunchException {
    Source source = command.program().load(streams.in());
    ReportFile.check(command.polyglotOptions().get(CommandLine.EXPLAIN_OUTPUT), source);
    try (Context context = openContext(command)) {
      return evaluate(context, source, command.action());
    } catch (PolyglotException whileClosing) {
      return statusAfter(whileClosing);
    }
  }

  private Context openContext(CommandLine command) throws LaunchException {
    List<String> arguments = new ArrayList<>(command.program().leadingArguments());
    arguments.addAll(command.arguments());
    Context.Builder builder =
        Context.newBuilder()
            .allowAllAccess(true)
            .in(streams.in())
            .out(streams.out())
            .err(streams.err())
            .arguments(LANGUAGE, arguments.toArray(new String[0]));
    return Engines.open(builder, command.polyglotOptions());
  }

  private int evaluate(Context context, Source source, Action action) {
    try {
      Value result = action == Action.CHECK ? context.parse(source) : context.eval(source);
      if (action == Action.PRINT) {
        streams.out().println(ErrorReport.display(result));
      }
      return exitCode(context);
    } catch (PolyglotException e) {
      return statusAfter(e);
    }
  }

  /** What the program left in {@code process.exitCode}. */
  private static int exitCode(Context context) {
    Value process = context.getBindings(LANGUAGE).getMember("process");
    Value code = process != null && process.hasMembers() ? process.getMember("exitCode") : null;
    return code != null && code.fitsInInt() ? code.asInt() : 0;
  }

  private int statusAfter(PolyglotException e) {
    if (e.isExit()) {
      return e.getExitStatus();
    }
    ErrorReport.uncaught(e, streams.err());
    return FAILURE;
  }
}
