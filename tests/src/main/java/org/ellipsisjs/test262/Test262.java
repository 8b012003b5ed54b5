package org.ellipsisjs.test262;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * The runner's entry point. It exits with 0 when the results match the expected failures, 1 when
 * they differ, and 2 when it cannot run. The property {@code ellipsis.root} names the repository.
 */
public final class Test262 {
  private static final int PROGRESS_SECONDS = 10;

  private Test262() {}

  public static void main(String[] args) throws InterruptedException, ExecutionException {
    Path root = Path.of(System.getProperty("ellipsis.root", "")).toAbsolutePath().normalize();
    String variable = System.getenv("TEST262_HOME");
    Path home = variable == null ? root.resolveSibling("test262") : Path.of(variable);
    try {
      System.exit(run(home, root.resolve("tests"), List.of(args), System.out));
    } catch (IllegalArgumentException e) {
      System.err.println("test262: " + e.getMessage());
    } catch (IOException e) {
      System.err.println("test262: " + e);
    }
    System.exit(2);
  }

  static int run(Path home, Path lists, List<String> words, PrintStream out)
      throws IOException, InterruptedException, ExecutionException {
    if (words.contains("--help") || words.contains("-h")) {
      out.print(Settings.USAGE);
      return 0;
    }
    if (!Files.isDirectory(home.resolve("harness"))) {
      throw new IllegalArgumentException(
          home + " is no checkout of https://github.com/tc39/test262; set TEST262_HOME to one");
    }
    ListFile outOfScope = ListFile.read(lists.resolve("test262-out-of-scope.txt"));
    ListFile expected = ListFile.read(lists.resolve("test262-expected-failures.txt"));
    Suite suite = new Suite(home.toRealPath(), outOfScope.reasons().keySet());
    Settings settings = Settings.parse(words, suite.testFolder());
    Report report = new Report(settings, expected, out);
    runAll(suite, settings, report);
    int differences = report.finish();
    if (settings.update()) {
      report.updateExpected();
      expected.write();
      out.println("Updated " + expected.file());
      return report.hasCrashOrHang() ? 1 : 0;
    }
    out.println(differences + " differ from " + expected.file().getFileName());
    return differences == 0 ? 0 : 1;
  }

  private static void runAll(Suite suite, Settings settings, Report report)
      throws IOException, InterruptedException, ExecutionException {
    Queue<String> paths = new ConcurrentLinkedQueue<>(suite.list(settings.filters()));
    int total = paths.size();
    if (total == 0) {
      throw new IllegalArgumentException("no test in scope matches " + settings.filters());
    }
    ExecutorService pool = Executors.newCachedThreadPool();
    List<Future<?>> lanes = new ArrayList<>();
    for (int i = 0; i < Math.min(settings.threads(), total); i++) {
      Lane lane = new Lane(suite, settings);
      lanes.add(
          pool.submit(
              () -> {
                for (String path = paths.poll(); path != null; path = paths.poll()) {
                  report.add(path, lane.run(path));
                }
                return lane;
              }));
    }
    pool.shutdown();
    while (!pool.awaitTermination(PROGRESS_SECONDS, TimeUnit.SECONDS)) {
      System.err.println("test262: " + report.progress(total));
    }
    for (Future<?> lane : lanes) {
      lane.get();
    }
  }
}
