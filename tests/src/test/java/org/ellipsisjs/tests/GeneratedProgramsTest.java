package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Programs that change objects, prototypes, arrays and variables under warm caches must give what
 * Node gives. The properties {@code programs.seed} and {@code programs.count} choose them.
 */
@Tag("slow")
class GeneratedProgramsTest {
  private static final int SEED = Integer.getInteger("programs.seed", 0);
  private static final int COUNT = Integer.getInteger("programs.count", 30);

  @TempDir static Path folder;

  @BeforeAll
  static void askNode() throws Exception {
    String generator = Checkout.ROOT.resolve("tests/fixtures/programs/generate.js").toString();
    Run.process(
            new ProcessBuilder(
                "node", generator, folder.toString(), String.valueOf(SEED), String.valueOf(COUNT)),
            "")
        .output();
  }

  static IntStream seeds() {
    return IntStream.range(SEED, SEED + COUNT);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void withFastPaths(int seed) throws IOException {
    compare(seed, read(seed, "every"), run(seed, true));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void withoutFastPaths(int seed) throws IOException {
    compare(seed, read(seed, "every"), run(seed, false));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void inTwoContexts(int seed) throws IOException {
    compare(seed, read(seed, "every") + read(seed, "some"), TwoContexts.run(read(seed, "js")));
  }

  @ParameterizedTest
  @EnumSource
  void onEveryTier(Tier tier) throws IOException {
    for (int seed : seeds().toArray()) {
      compare(seed, read(seed, "every"), run(seed, tier.builder()));
    }
  }

  private static String run(int seed, boolean fastPaths) throws IOException {
    return run(seed, Embedded.builder().option("ellipsis.fast-paths", String.valueOf(fastPaths)));
  }

  private static String run(int seed, Context.Builder builder) throws IOException {
    try (Context context = builder.build()) {
      ProxyExecutable nothing = unused -> true;
      return context.eval(Embedded.LANGUAGE, read(seed, "js")).execute(true, nothing).asString();
    }
  }

  private static String read(int seed, String extension) throws IOException {
    return Files.readString(folder.resolve(seed + "." + extension));
  }

  /** A line is a round: the outcome of its change, then each site's number and results. */
  private static void compare(int seed, String expected, String actual) {
    String[] wanted = expected.split("\n", -1);
    String[] got = actual.split("\n", -1);
    String repeat = "Repeat with -Dprograms.seed=" + seed + " -Dprograms.count=1";
    for (int i = 0; i < Math.min(wanted.length, got.length); i++) {
      assertEquals(wanted[i], got[i], repeat);
    }
    assertEquals(wanted.length, got.length, repeat);
  }
}
