package org.ellipsisjs.launcher;

import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.ellipsisjs.launcher.CommandLine.Action;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.EnvironmentAccess;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;

/** Carries out one command line on the given streams. */
public final class Launcher {
  static final String LANGUAGE = "ellipsis";

  /** An interpreted call takes several Java frames, and programs recurse as deep as Node allows. */
  private static final long STACK_BYTES = 64L << 20;

  /** Held while the program runs, so that a full heap still leaves room to say so and exit. */
  private static final int RESERVE_BYTES = 1 << 20;

  /** What {@code LC_ALL} was, if the start script has had to set it for the JVM. */
  private static final String GIVEN_LOCALE = "ELLIPSIS_GIVEN_LC_ALL";

  private static final int FAILURE = 1;

  private final StandardStreams streams;

  private final String terminals;

  private final boolean ownsProcess;

  private boolean stopped;

  /** For streams that are not terminals. */
  public Launcher(InputStream in, OutputStream out, OutputStream err) {
    this(in, out, err, "");
  }

  /** The terminals are the digits of the descriptors that are one. */
  Launcher(InputStream in, OutputStream out, OutputStream err, String terminals) {
    this.streams = StandardStreams.over(in, out, err);
    this.terminals = terminals;
    this.ownsProcess = out instanceof ProcessOutput;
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
    byte[] reserve = new byte[RESERVE_BYTES];
    try {
      if (TypesCommand.isAskedFor(words)) {
        return TypesCommand.run(words.subList(1, words.size()), streams);
      }
      CommandLine command = NodeOptions.parse(words, ownsProcess, streams.err());
      switch (command.action()) {
        case HELP -> streams.out().print(CommandLine.HELP);
        case VERSION -> streams.out().println(Engines.version(command.polyglotOptions()));
        case RUN, PRINT, CHECK, REPL -> {
          return run(command);
        }
      }
      return 0;
    } catch (LaunchException e) {
      streams.err().println("ellipsis: " + e.reason());
      return e.status();
    } finally {
      Reference.reachabilityFence(reserve);
    }
  }

  private int run(CommandLine command) throws LaunchException {
    ReportFile.check(
        command.polyglotOptions().get(CommandLine.EXPLAIN_OUTPUT), command.program().file());
    try (Context context = openContext(command)) {
      return evaluate(new Host(context, terminals), command);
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
            // A program written for Node must not find the globals Java, java, com and org.
            .allowHostAccess(HostAccess.EXPLICIT)
            .allowHostClassLookup(null)
            .in(streams.in())
            .out(streams.out())
            .err(streams.err())
            .arguments(LANGUAGE, arguments.toArray(new String[0]));
    LauncherServices services = new LauncherServices(command.node().execArgv(), ownsProcess);
    builder.processHandler(services);
    if (command.sandbox()) {
      Sandbox.confine(builder, command.program().file());
    } else if (System.getenv(GIVEN_LOCALE) != null) {
      builder.allowEnvironmentAccess(EnvironmentAccess.NONE).environment(givenEnvironment());
    }
    RegionalSettings.apply(
        builder, System.getenv(GIVEN_LOCALE) == null ? System.getenv() : givenEnvironment());
    Context context = Engines.open(builder, command.polyglotOptions());
    if (!command.sandbox()) {
      context.getPolyglotBindings().putMember(LauncherServices.SYMBOL, services);
    }
    return context;
  }

  private static Map<String, String> givenEnvironment() {
    Map<String, String> variables = new HashMap<>(System.getenv());
    String locale = variables.remove(GIVEN_LOCALE);
    variables.put("LC_ALL", locale);
    variables.remove("LC_ALL", "");
    return variables;
  }

  private int evaluate(Host host, CommandLine command) throws LaunchException {
    try {
      host.keepBudget();
      host.preload(command, command.startsRepl(terminals.contains("0")));
      Value result =
          command.startsRepl(terminals.contains("0"))
              ? new Repl(host, streams).run(terminals.startsWith("01"))
              : command.program().run(host, command.action() == Action.CHECK);
      if (command.action() == Action.PRINT) {
        streams.out().println(ErrorReport.display(result));
      }
    } catch (PolyglotException e) {
      return fail(host, e);
    }
    try {
      return host.finish(false);
    } catch (PolyglotException e) {
      return fail(host, e);
    }
  }

  /** Reports the error. If it is the program's own, the program then hears of its exit. */
  private int fail(Host host, PolyglotException e) {
    int status = statusAfter(e);
    if (e.isExit() || e.isCancelled() || e.isInternalError() || e.isResourceExhausted()) {
      return status;
    }
    try {
      return host.finish(true);
    } catch (PolyglotException again) {
      return statusAfter(again);
    }
  }

  private int statusAfter(PolyglotException e) {
    if (e.isExit()) {
      return e.getExitStatus();
    }
    if (Timeout.isLimit(e)) {
      // Closing the context throws the same again.
      if (!stopped) {
        streams.err().println("ellipsis: " + e.getMessage());
      }
      stopped = true;
      return Timeout.STATUS;
    }
    ErrorReport.uncaught(e, streams.err());
    return FAILURE;
  }
}
