import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;

/**
 * Prints the bytes that each kernel allocates in an iteration once it is compiled. Run it with the
 * options from {@code ./ellipsis --java-options}.
 */
public final class Allocations {
  private static final int ITERATIONS = 100_000;

  private Allocations() {}

  public static void main(String[] kernels) throws IOException {
    try (Context context =
        Context.newBuilder("ellipsis")
            .allowExperimentalOptions(true)
            .option("engine.BackgroundCompilation", "false")
            .option("engine.MultiTier", "false")
            .option("engine.CompilationFailureAction", "ExitVM")
            .build()) {
      for (String kernel : kernels) {
        Path file = Path.of(kernel);
        Value run =
            context.eval(
                "ellipsis", "(function () {" + Files.readString(file) + "\nreturn run; })()");
        System.out.println(file.getFileName() + " " + bytesPerIteration(run));
      }
    }
  }

  /** The division drops only the fixed cost of the call from Java. */
  private static long bytesPerIteration(Value run) {
    for (int round = 0; round < 100; round++) {
      run.execute(round < 95 ? 1000 : ITERATIONS);
    }
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    run.execute(ITERATIONS);
    return (threads.getCurrentThreadAllocatedBytes() - before) / ITERATIONS;
  }
}
