package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every way of running a generated program must give what Node gives. The properties {@code
 * variadic.seed}, {@code variadic.count} and {@code variadic.compiled} choose the first seed, how
 * many programs run, and how many of those are also compiled.
 */
@Tag("slow")
class GeneratedVariadicsTest {
  private static final long SEED = Long.getLong("variadic.seed", 0);
  private static final int COUNT = Integer.getInteger("variadic.count", 51);
  private static final int COMPILED = Math.min(COUNT, Integer.getInteger("variadic.compiled", 1));

  private static final List<String> COMPILER_OPTIONS =
      List.of(
          "engine.BackgroundCompilation=false",
          "engine.CompilationFailureAction=ExitVM",
          "engine.MultiTier=false",
          "engine.SingleTierCompilationThreshold=" + VariadicProgram.COMPILATION_THRESHOLD,
          // Formatting the observations would take most of the compiler's time.
          "engine.CompileOnly=~note,~show",
          "compiler.InlineOnly=~note,~show",
          "engine.TraceCompilation=true");

  /**
   * Each file gets a new realm, and prints its patched and its clean output. In Node 20 an implicit
   * constructor runs the array iterator, which the specification forbids, so Node is given one that
   * does as https://tc39.es/ecma262/#sec-runtime-semantics-classdefinitionevaluation says.
   */
  private static final String NODE_RUNNER =
      """
      for (const file of process.argv.slice(1)) {
        const text = require('fs').readFileSync(file, 'utf8').replace(
          'extends Base {}',
          'extends Base { constructor(...all) { return Reflect.construct(Base, all, new.target); } }');
        for (const patching of [true, false]) {
          console.log(require('vm').runInNewContext(text)(patching, () => {}));
        }
      }
      """;

  private record Sample(VariadicProgram program, Path file, String patched, String clean) {}

  private static final List<Sample> samples = new ArrayList<>();

  @BeforeAll
  static void askNode(@TempDir Path folder) throws Exception {
    List<VariadicProgram> programs =
        LongStream.range(SEED, SEED + COUNT).mapToObj(VariadicProgram::generate).toList();
    List<Path> files = new ArrayList<>();
    List<String> command = new ArrayList<>(List.of("node", "-e", NODE_RUNNER));
    for (VariadicProgram program : programs) {
      Path file = Files.writeString(folder.resolve(program.seed() + ".js"), program.text());
      files.add(file);
      command.add(file.toString());
    }
    List<String> outputs = split(Run.process(new ProcessBuilder(command), "").output(), 2 * COUNT);
    for (int i = 0; i < COUNT; i++) {
      samples.add(
          new Sample(programs.get(i), files.get(i), outputs.get(2 * i), outputs.get(2 * i + 1)));
    }
  }

  @ParameterizedTest(name = "fast paths: {0}")
  @ValueSource(booleans = {true, false})
  void interpreted(boolean fastPaths) {
    runAll(Embedded.builder().option("ellipsis.fast-paths", String.valueOf(fastPaths)));
  }

  @ParameterizedTest
  @EnumSource
  void onEveryTier(Tier tier) {
    runAll(tier.builder());
  }

  private static void runAll(Context.Builder builder) {
    for (Sample sample : samples) {
      try (Context context = builder.build()) {
        String output = context.eval(Embedded.LANGUAGE, sample.program.call(true)).asString();
        compare(sample, sample.patched, output);
      } catch (RuntimeException e) {
        fail(describe(sample), e);
      }
    }
  }

  @Test
  void interpretedInTwoContexts() {
    for (Sample sample : samples) {
      try {
        compare(sample, sample.patched + sample.clean, TwoContexts.run(sample.program.text()));
      } catch (RuntimeException e) {
        fail(describe(sample), e);
      }
    }
  }

  /** Recording must not change a result either. */
  @Test
  void explained() throws Exception {
    for (Sample sample : samples.subList(0, Math.min(COUNT, VariadicFragments.PATCHES.size()))) {
      Run run = Run.engine("--explain", "-p", sample.program.call(true));
      assertEquals(0, run.status(), () -> describe(sample) + run.err());
      compare(sample, sample.patched + "\n", run.out());
    }
  }

  /** A broken protector stays broken, so only the last program of the process patches. */
  @ParameterizedTest(name = "fast paths: {0}")
  @ValueSource(booleans = {true, false})
  void compiled(boolean fastPaths, @TempDir Path folder) throws Exception {
    assumeJit();
    List<Sample> chosen = samples.subList(0, fastPaths ? COMPILED : (COMPILED + 1) / 2);
    int last = chosen.size() - 1;
    StringBuilder script = new StringBuilder();
    for (int i = 0; i <= last; i++) {
      script.append("console.log(").append(chosen.get(i).program.call(i == last)).append(");\n");
    }
    List<String> words = new ArrayList<>(List.of("--ellipsis.fast-paths=" + fastPaths));
    COMPILER_OPTIONS.forEach(option -> words.add("--" + option));
    words.add(Files.writeString(folder.resolve("programs.js"), script).toString());
    List<String> outputs = compiledOutputs(Run.script(words.toArray(String[]::new)), chosen);
    for (int i = 0; i <= last; i++) {
      Sample sample = chosen.get(i);
      compare(sample, i == last ? sample.patched : sample.clean, outputs.get(i));
    }
  }

  /** The launcher has one context, so this runs on the JVM options that it prints. */
  @Test
  void compiledInTwoContexts(@TempDir Path folder) throws Exception {
    assumeJit();
    List<Sample> chosen = samples.subList(0, (COMPILED + 1) / 2);
    Path options =
        Files.writeString(folder.resolve("options"), Run.script("--java-options").output());
    Path classes =
        Path.of(TwoContexts.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> command = new ArrayList<>();
    command.add(Path.of(Run.script("--java-home").output().strip(), "bin", "java").toString());
    command.add("-Dpolyglot.engine.AllowExperimentalOptions=true");
    COMPILER_OPTIONS.forEach(option -> command.add("-Dpolyglot." + option));
    command.addAll(List.of("@" + options, "-Xss16m"));
    command.addAll(List.of("-cp", classes.toString(), TwoContexts.class.getName()));
    chosen.forEach(sample -> command.add(sample.file.toString()));
    List<String> outputs = compiledOutputs(Run.process(new ProcessBuilder(command), ""), chosen);
    for (int i = 0; i < chosen.size(); i++) {
      compare(chosen.get(i), chosen.get(i).patched + chosen.get(i).clean, outputs.get(i));
    }
  }

  private static void assumeJit() throws IOException, InterruptedException {
    assumeTrue(
        COMPILED > 0 && Run.script("--version").output().contains("Graal JIT on"),
        "Compiled code is not tested, because no JDK 25 was found or no program was asked for");
  }

  private static List<String> compiledOutputs(Run run, List<Sample> chosen) {
    int failed = Math.min(run.out().split("\n\n", -1).length, chosen.size()) - 1;
    assertEquals(0, run.status(), () -> describe(chosen.get(failed)) + run.err());
    assertTrue(run.err().matches("(?s).*opt done[^\n]* (f\\d|steps|Derived) .*"), run::err);
    return split(run.out(), chosen.size());
  }

  /** An empty line ends each output. */
  private static List<String> split(String text, int expectedCount) {
    List<String> outputs = new ArrayList<>();
    for (String output : text.strip().split("\n\n", -1)) {
      outputs.add(output.stripTrailing() + " \n");
    }
    assertEquals(expectedCount, outputs.size());
    return outputs;
  }

  private static void compare(Sample sample, String expected, String actual) {
    List<String> wanted = expected.lines().toList();
    List<String> got = actual.lines().toList();
    for (int i = 0; i < Math.min(wanted.size(), got.size()); i++) {
      assertEquals(wanted.get(i), got.get(i), () -> describe(sample));
    }
    assertEquals(wanted.size(), got.size(), () -> describe(sample));
  }

  private static String describe(Sample sample) {
    return "Repeat with -Dvariadic.seed=%d -Dvariadic.count=1%n%s%n"
        .formatted(sample.program.seed(), sample.program.text());
  }
}
