package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every script under {@code tests/scripts} that has a {@code .out} beside it must print that. */
class ScriptTest {
  private static final Path SCRIPTS = Checkout.TESTS.resolve("scripts");

  static List<Path> scripts() throws IOException {
    try (Stream<Path> files = Files.walk(SCRIPTS)) {
      return files
          .filter(
              file -> file.toString().matches(".*\\.(m?js|tsx?)") && Files.exists(outputOf(file)))
          .map(SCRIPTS::relativize)
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("scripts")
  void withFastPaths(Path script) throws Exception {
    check(script, "--ellipsis.fast-paths=true");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("scripts")
  void withoutFastPaths(Path script) throws Exception {
    check(script, "--ellipsis.fast-paths=false");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("scripts")
  void compiledBeforeTheFirstCall(Path script) throws Exception {
    assumeTrue(System.getProperty("ellipsis.binary", "").isEmpty(), "the binary loads no bytecode");
    check(script, "--ellipsis.compile-threshold=0");
  }

  private static void check(Path script, String option) throws Exception {
    Path file = SCRIPTS.resolve(script);
    Run run = Run.engine(option, file.toString());
    assertEquals(0, run.status(), () -> script + ": " + run.err());
    assertEquals(Files.readString(outputOf(file)), run.out(), script::toString);
  }

  private static Path outputOf(Path script) {
    return Path.of(script.toString().replaceFirst("\\.\\w+$", ".out"));
  }
}
