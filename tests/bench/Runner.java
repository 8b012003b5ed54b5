import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graalvm.polyglot.Context;

/**
 * Runs each script whose path arrives on standard input in a new instance of one engine, and prints
 * its value. The JVM stays, so that the Graal compiler, which is Java code, warms up only once.
 */
public final class Runner {
  private static final long STACK_BYTES = 64L << 20;

  public static void main(String[] args) {
    new Thread(null, () -> serve(args[0]), "runner", STACK_BYTES).start();
  }

  private static void serve(String engine) {
    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
        .lines()
        .forEach(path -> System.out.println("result " + run(engine, Path.of(path))));
    System.exit(0);
  }

  private static String run(String engine, Path script) {
    try {
      // The clock starts before the engine has seen any of the text.
      String text = Files.readString(script);
      String timed = "var loadStart = " + System.currentTimeMillis() + ";" + text;
      try (Context context = Context.create(engine)) {
        return context.eval(engine, timed).asString();
      }
    } catch (IOException | RuntimeException | StackOverflowError e) {
      System.err.println(engine + ": " + e.toString().lines().findFirst().orElse(""));
      return "null";
    }
  }
}
