package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Where no list escapes, compiled variadic code allocates nothing. This counts bytes, not time. */
class AllocationTest {
  private static final Path BENCH = Checkout.TESTS.resolve("bench");
  private static final String ESCAPING = "arguments-escapes";

  static final List<String> WITHOUT_ESCAPE =
      List.of(
          "arguments-append",
          "arguments-copy",
          "arguments-fixed",
          "arguments-gather",
          "arguments-mapped",
          "arguments-slice",
          "bind-partial",
          "destructure-array",
          "forward-apply",
          "forward-spread",
          "overload",
          "plain-call",
          "rest-fixed",
          "rest-for-each",
          "rest-mixed",
          "rest-reduce",
          "spread-call",
          "spread-construct",
          "spread-math-max");

  private static final Map<String, Long> bytes = new HashMap<>();

  @BeforeAll
  static void measure(@TempDir Path folder) throws Exception {
    assumeTrue(
        Run.script("--version").output().contains("Graal JIT on"),
        "Compiled code is not tested, because no JDK 25 was found");
    Path options =
        Files.writeString(folder.resolve("options"), Run.script("--java-options").output());
    List<String> arguments =
        new ArrayList<>(
            List.of("@" + options, BENCH.resolve("Allocations.java").toString(), kernel(ESCAPING)));
    WITHOUT_ESCAPE.forEach(name -> arguments.add(kernel(name)));
    Path java = Path.of(Run.script("--java-home").output().strip(), "bin", "java");
    String output = Run.process(Run.command(java, arguments.toArray(String[]::new)), "").output();
    for (String line : output.lines().toList()) {
      bytes.put(
          line.substring(0, line.indexOf(".js ")),
          Long.valueOf(line.substring(line.indexOf(' ') + 1)));
    }
  }

  private static String kernel(String name) {
    return BENCH.resolve("kernels/" + name + ".js").toString();
  }

  @ParameterizedTest(name = "{0}")
  @FieldSource("WITHOUT_ESCAPE")
  void allocatesNothing(String kernel) {
    assertEquals(0L, bytes.get(kernel), kernel);
  }

  @Test
  void theMeasurementSeesAListThatEscapes() {
    assertTrue(bytes.get(ESCAPING) > 0);
  }
}
