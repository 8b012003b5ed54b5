import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;

/** Prints, as JSON, what a context and a few kinds of value cost in the language that is named. */
public final class Costs {
  private static final String SMALL_SCRIPT =
      "const order = { lines: [3, 4, 5] }; Math.max(...order.lines.map((n) => n * 2))";
  private static final int VALUES = 1_000_000;
  private static final int BATCH = 1000;
  private static final long WARM_NANOS = 15_000_000_000L;

  public static void main(String[] args) {
    String language = args[0];
    long object = liveBytes(language, "({ x: i & 63, y: 2 })");
    long closure = liveBytes(language, "((n) => () => n)(i & 63)");
    long array = liveBytes(language, "[i & 63, 2, 3]");
    Source source = Source.create(language, SMALL_SCRIPT);
    try (Engine engine = Engine.create(language)) {
      for (long end = System.nanoTime() + WARM_NANOS; System.nanoTime() < end; ) {
        runBatch(engine, source);
      }
      ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
      long[] nanos = new long[15];
      long before = threads.getCurrentThreadAllocatedBytes();
      Arrays.setAll(nanos, unused -> runBatch(engine, source));
      long bytes = (threads.getCurrentThreadAllocatedBytes() - before) / nanos.length / BATCH;
      Arrays.sort(nanos);
      System.out.printf(
          Locale.ROOT,
          "{\"context-time\": %.1f, \"context-bytes\": %.1f, \"object\": %d, \"closure\": %d,"
              + " \"array\": %d}%n",
          nanos[nanos.length / 2] / 1e3 / BATCH,
          bytes / 1024.0,
          object,
          closure,
          array);
    }
  }

  private static long runBatch(Engine engine, Source source) {
    long start = System.nanoTime();
    for (int i = 0; i < BATCH; i++) {
      try (Context context = Context.newBuilder(source.getLanguage()).engine(engine).build()) {
        if (context.eval(source).asInt() != 10) {
          throw new IllegalStateException("wrong result");
        }
      }
    }
    return System.nanoTime() - start;
  }

  private static long liveBytes(String language, String expression) {
    // The compiler's own heap would come and go during the count.
    try (Context context =
        Context.newBuilder(language)
            .allowExperimentalOptions(true)
            .option("engine.Compilation", "false")
            .build()) {
      context.eval(language, "var kept = new Array(" + VALUES + ").fill(null);");
      context.eval(
          language, "for (let i = 0; i < kept.length; i++) kept[i] = " + expression + ";0");
      long filled = usedHeap();
      context.eval(language, "kept.fill(null); 0");
      return Math.round((filled - usedHeap()) / (double) VALUES);
    }
  }

  private static long usedHeap() {
    System.gc();
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
