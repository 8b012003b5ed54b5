package org.ellipsisjs.tests;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles every kernel synchronously and reads the compiler's trace. They share one JVM, because
 * the compiler's own warm-up costs more than they do; none of them patches a built-in.
 */
@Tag("slow")
class KernelCompilationTest {
  private static final Path BENCH = Checkout.TESTS.resolve("bench");

  /** A function that is compiled more often than this is in a deoptimisation loop. */
  private static final int MAX_COMPILATIONS = 10;

  private static final Pattern COMPILED = Pattern.compile("opt done .*?\\bid=(\\d+)");

  private static final String SECTION =
      """
      console.log('begin %s');
      (function () {
      %s
        const cold = run(1000);
        for (let round = 0; round < 100; round++) run(1000);
        console.log('checksums', cold, run(1000));
      })();
      console.log('end %1$s');
      """;

  private static final Properties checksums = new Properties();
  private static String trace;

  static List<String> kernels() throws IOException {
    try (Stream<Path> files = Files.list(BENCH.resolve("kernels"))) {
      return files.map(file -> file.getFileName().toString().replace(".js", "")).sorted().toList();
    }
  }

  @BeforeAll
  static void runAll(@TempDir Path folder) throws Exception {
    assumeTrue(
        Run.script("--version").output().contains("Graal JIT on"),
        "Compiled code is not tested, because no JDK 25 was found");
    try (var reader = Files.newBufferedReader(BENCH.resolve("checksums.txt"))) {
      checksums.load(reader);
    }
    StringBuilder script = new StringBuilder();
    for (String kernel : kernels()) {
      String code = Files.readString(BENCH.resolve("kernels/" + kernel + ".js"));
      script.append(SECTION.formatted(kernel, code));
    }
    ProcessBuilder command =
        Run.command(
            Checkout.SCRIPT,
            "--engine.BackgroundCompilation=false",
            "--engine.CompilationFailureAction=ExitVM",
            "--engine.MultiTier=false",
            "--engine.TraceCompilation",
            Files.writeString(folder.resolve("kernels.js"), script).toString());
    trace = Run.process(command.redirectErrorStream(true), "").output();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("kernels")
  void compilesAndAgreesWithNode(String kernel) {
    String section =
        trace.substring(
            trace.indexOf("begin " + kernel + "\n"), trace.indexOf("end " + kernel + "\n"));
    String checksum = checksums.getProperty(kernel);
    assertEquals(
        List.of("checksums " + checksum + " " + checksum),
        section.lines().filter(line -> line.startsWith("checksums ")).toList(),
        kernel);
    assertFalse(section.contains("opt failed"), section);
    Map<String, Long> compilations =
        COMPILED.matcher(section).results().collect(groupingBy(done -> done.group(1), counting()));
    assertFalse(compilations.isEmpty(), section);
    assertTrue(compilations.values().stream().allMatch(n -> n <= MAX_COMPILATIONS), section);
  }

  @Test
  void surprisesEndInNoDeoptimisationLoop() throws Exception {
    ProcessBuilder command =
        Run.command(
            Checkout.SCRIPT,
            "--engine.BackgroundCompilation=false",
            "--engine.CompilationFailureAction=ExitVM",
            "--engine.MultiTier=false",
            Checkout.TESTS.resolve("fixtures/compiled/surprises.js").toString());
    assertEquals(
        "302499\n302499\n4998\n302499\n",
        Run.process(command.redirectErrorStream(true), "").output());
  }

  @Test
  void graalWaitsForItsDelayButTheExitDoesNot() throws Exception {
    String program =
        "const f = (n) => n + 1; for (const end = Date.now() + 1000; Date.now() < end; ) [1, 2].map(f);";
    ProcessBuilder command =
        Run.command(
            Checkout.SCRIPT,
            "--ellipsis.graal-delay=3600000",
            "--engine.OSR=false",
            "--engine.TraceCompilationDetails",
            "-e",
            program);
    String output = Run.process(command.redirectErrorStream(true), "").output();
    assertTrue(output.contains("opt queued"), output);
    assertFalse(COMPILED.matcher(output).find(), output);
  }
}
