package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The backtracking matcher, interpreted and as bytecode, must agree with TRegex. The properties
 * {@code patterns.seed} and {@code patterns.count} choose the cases.
 */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class RegExpMatchersTest {
  private static final int SEED = Integer.getInteger("patterns.seed", 0);
  private static final int COUNT = Integer.getInteger("patterns.count", 1500);

  private static final String THRESHOLD = "ellipsis.compile-threshold";

  /** As in the native binary: the interpreter, and TRegex once a pattern is hot. */
  private static final int NO_BYTECODE = -1;

  private static final int BYTECODE = 0;
  private static final int INTERPRETER = Integer.MAX_VALUE;

  @Test
  void allMatchersAgree() throws Exception {
    List<String> expected = cases("--ellipsis.fast-paths=false");
    assertEquals(COUNT, expected.size());
    for (int threshold : List.of(BYTECODE, INTERPRETER, NO_BYTECODE)) {
      List<String> actual = cases(option(threshold));
      for (int i = 0; i < COUNT; i++) {
        // TRegex refuses a few small patterns with a lookbehind.
        if (!expected.get(i).contains("too large")) {
          assertEquals(expected.get(i), actual.get(i), "threshold " + threshold);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {BYTECODE, INTERPRETER, NO_BYTECODE})
  void scriptsPrintWhatNodeDoes(int threshold) throws Exception {
    for (String name :
        List.of("backtracking", "hot-patterns", "linear-time", "shortcuts", "string-methods")) {
      Path folder = Checkout.TESTS.resolve("scripts/regexp");
      Run run = Run.engine(option(threshold), folder.resolve(name + ".js").toString());
      assertEquals(Files.readString(folder.resolve(name + ".out")), run.output(), name);
    }
  }

  /** Node takes exponential or quadratic time for these. */
  @ParameterizedTest
  @ValueSource(ints = {BYTECODE, INTERPRETER, NO_BYTECODE})
  void aSearchThatExceedsItsBudgetStaysLinear(int threshold) {
    try (Context context = builder(threshold).build()) {
      for (String code :
          List.of(
              "!/^(a+)+$/.test('a'.repeat(100) + 'b')",
              "!/(a|aa)*c/.test('a'.repeat(100))",
              "/(x+x+)+y/.exec('x'.repeat(100) + ' xxy').index === 101",
              "!/\\s+$/.test(' '.repeat(1e6) + 'a')",
              "!/a.*b/.test('a'.repeat(1e6))",
              "/^(?:a|ab)*$/.test('a'.repeat(3e6))")) {
        assertTrue(context.eval(Embedded.LANGUAGE, code).asBoolean(), code);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {BYTECODE, INTERPRETER})
  void theTimeLimitEndsASearchThatIsWithinItsBudget(int threshold) {
    Context context = builder(threshold).option("ellipsis.time-limit", "500").build();
    String code = "/a{150}b/.test('a'.repeat(2e8))";
    PolyglotException stop =
        assertThrows(PolyglotException.class, () -> context.eval(Embedded.LANGUAGE, code));
    assertTrue(String.valueOf(stop.getMessage()).contains("time limit"), stop::toString);
  }

  @Test
  void threadsShareAMatcher() {
    Source source =
        Source.create(
            Embedded.LANGUAGE,
            """
            (count) => {
              const text = 'ab'.repeat(count) + 'c';
              for (let i = 0; i < 5000; i++) {
                if (/((?:a|ab)+)c/.exec(text)[1].length !== 2 * count) return false;
              }
              return true;
            }
            """);
    try (Engine engine =
        Engine.newBuilder()
            .option("engine.WarnInterpreterOnly", "false")
            .option(THRESHOLD, "20")
            .build()) {
      assertTrue(IntStream.range(1, 9).parallel().allMatch(count -> holds(engine, source, count)));
    }
  }

  private static boolean holds(Engine engine, Source function, int argument) {
    try (Context context = Context.newBuilder(Embedded.LANGUAGE).engine(engine).build()) {
      return context.eval(function).execute(argument).asBoolean();
    }
  }

  private static Context.Builder builder(int threshold) {
    return Embedded.builder().option(THRESHOLD, String.valueOf(threshold));
  }

  private static String option(int threshold) {
    return "--" + THRESHOLD + "=" + threshold;
  }

  private static List<String> cases(String option) throws Exception {
    String script = Checkout.TESTS.resolve("fixtures/regexp/print-cases.js").toString();
    return Run.engine(option, script, String.valueOf(SEED), String.valueOf(COUNT))
        .output()
        .lines()
        .toList();
  }
}
