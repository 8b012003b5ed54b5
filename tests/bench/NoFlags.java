import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.StringJoiner;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptFormat;
import org.graalvm.polyglot.Value;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.JSScript;
import org.mozilla.javascript.Scriptable;
import org.openjdk.nashorn.api.scripting.NashornScriptEngineFactory;

/**
 * Loads one script into one engine, and times calls of its {@code round(n)} from Java.
 *
 * <p>Usage: {@code NoFlags ENGINE program|kernel SCRIPT [WINDOW_SECONDS MARK_SECONDS...]}
 *
 * <p>The clock starts once the script is loaded. A figure is the median of the calls that start in
 * the window after a mark. With no marks, the script is called once. no-flags-node.js does the same
 * for Node. Each engine has a class of its own here, so that a run needs only that engine's jars.
 */
public final class NoFlags {
  /** The size for which checksums.txt has a kernel's result. */
  private static final int CHECKED_SIZE = 1000;

  private static final int MAX_SIZE = 10_000_000;
  private static final long MIN_KERNEL_NANOS = 1_000_000;
  private static final int MIN_CALLS_IN_WINDOW = 3;

  /** What each script defines. A program ignores the size; a kernel iterates that often. */
  public interface Workload {
    String round(int size);
  }

  private final Workload workload;
  private final boolean kernel;
  private final long start;
  private final String expected;
  private int size = CHECKED_SIZE;

  private NoFlags(Workload workload, boolean kernel) {
    this.workload = workload;
    this.kernel = kernel;
    start = System.nanoTime();
    expected = workload.round(CHECKED_SIZE);
  }

  public static void main(String[] args) throws Exception {
    long entered = System.nanoTime();
    Workload workload = load(args[0], Files.readString(Path.of(args[2])));
    NoFlags run = new NoFlags(workload, args[1].equals("kernel"));
    long first = System.nanoTime() - entered;
    StringJoiner figures = new StringJoiner(", ");
    for (int i = 4; i < args.length; i++) {
      figures.add(run.measure(Double.parseDouble(args[i]), Double.parseDouble(args[3])));
    }
    if (args.length > 4) {
      run.check(workload.round(CHECKED_SIZE));
    }
    // The first use of + on strings would add the JDK's start-up of it to a script that runs once.
    System.out.println(
        new StringBuilder("result {\"checksum\": ")
            .append(run.kernel ? Integer.parseInt(run.expected) : run.expected.hashCode())
            .append(", \"first\": ")
            .append(first)
            .append(", \"figures\": [")
            .append(figures)
            .append("]}"));
    System.exit(0);
  }

  private static Workload load(String engine, String text) throws ScriptException {
    return switch (engine) {
      case "ellipsis" -> ThroughScript.load(text);
      case "ellipsis-javax" ->
          ThroughJavax.load(new ScriptEngineManager().getEngineByName("ellipsis"), text);
      case "nashorn-optimistic" -> OnNashorn.load("--optimistic-types=true", text);
      case "nashorn-pessimistic" -> OnNashorn.load("--optimistic-types=false", text);
      case "rhino" -> OnRhino.load(text);
      case "graaljs" -> OnGraalJs.load(text);
      default -> throw new IllegalArgumentException("no engine is called " + engine);
    };
  }

  /** Nanoseconds and bytes are for one round of a program, or one iteration of a kernel. */
  private String measure(double mark, double window) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    while (seconds() < mark) {
      timeCall();
    }
    double[] nanos = new double[1024];
    int calls = 0;
    long iterations = 0;
    double from = seconds();
    long allocated = threads.getCurrentThreadAllocatedBytes();
    while (calls < MIN_CALLS_IN_WINDOW || seconds() < from + window) {
      if (calls == nanos.length) {
        nanos = Arrays.copyOf(nanos, calls * 2);
      }
      int count = kernel ? size : 1;
      nanos[calls++] = (double) timeCall() / count;
      iterations += count;
    }
    double bytes = (double) (threads.getCurrentThreadAllocatedBytes() - allocated) / iterations;
    Arrays.sort(nanos, 0, calls);
    return "{\"from\": %s, \"calls\": %s, \"nanos\": %s, \"bytes\": %s}"
        .formatted(from, calls, nanos[calls / 2], bytes);
  }

  /** A kernel's size grows until the call from Java is a negligible part of the time. */
  private long timeCall() {
    long before = System.nanoTime();
    String result = workload.round(size);
    long nanos = System.nanoTime() - before;
    if (!kernel) {
      check(result);
    } else if (nanos < MIN_KERNEL_NANOS && size < MAX_SIZE) {
      size *= 2;
    }
    return nanos;
  }

  private void check(String result) {
    if (!result.equals(expected)) {
      throw new IllegalStateException("the result changed after " + seconds() + " s");
    }
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  private static final class ThroughScript {
    static Workload load(String text) {
      return Script.fromText(text).format(ScriptFormat.SCRIPT).load().as(Workload.class);
    }
  }

  private static final class ThroughJavax {
    static Workload load(ScriptEngine engine, String text) throws ScriptException {
      engine.eval(text);
      return ((Invocable) engine).getInterface(Workload.class);
    }
  }

  private static final class OnNashorn {
    static Workload load(String option, String text) throws ScriptException {
      return ThroughJavax.load(new NashornScriptEngineFactory().getScriptEngine(option), text);
    }
  }

  private static final class OnRhino {
    static Workload load(String text) {
      Context context = Context.enter();
      context.setInterpretedMode(false);
      context.setGeneratingDebug(false);
      Scriptable scope = context.initStandardObjects();
      JSScript script = (JSScript) context.compileString(text, "script.js", 1, null);
      // Rhino falls back silently if a method is too large.
      if (isInterpreted(script)) {
        throw new IllegalStateException("Rhino would interpret this script");
      }
      script.exec(context, scope, scope);
      Function round = (Function) scope.get("round", scope);
      return size -> Context.toString(round.call(context, scope, scope, new Object[] {size}));
    }

    private static boolean isInterpreted(JSScript script) {
      return script.getDescriptor().getCode().getClass().getSimpleName().equals("InterpreterData");
    }
  }

  private static final class OnGraalJs {
    static Workload load(String text) {
      org.graalvm.polyglot.Context context =
          org.graalvm.polyglot.Context.newBuilder("js")
              .option("engine.WarnInterpreterOnly", "false")
              .build();
      context.eval("js", text);
      Value round = context.getBindings("js").getMember("round");
      return size -> round.execute(size).asString();
    }
  }
}
