package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptFormat;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What of a trace depends on the tier or on Java. The expected lines are Node's. */
class StackTracesTest {
  private static final Path BUILT = Checkout.TESTS.resolve("fixtures/source-maps/built");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[n].map(check) | Array.map",
        "Array.prototype.sort.call([n, n], check) | Array.sort",
        "new Map([[1, n]]).forEach(check) | Map.forEach",
        "Array.from([n], check) | Function.from",
        "JSON.parse(n < 0 ? '{' : '1') | JSON.parse",
        "'a'.repeat(n) | String.repeat",
        "new Map(n < 0 ? [1] : []) | new Map",
        "check.apply(null, [n]) | "
      })
  void aBuiltInHasItsFrameWhetherColdOrHot(String call, String frame) {
    String code =
        """
        function check(n) { if (n < 0) throw new Error(); return 0; }
        function run(n) { %s; }
        function builtins(calls) {
          while (calls-- > 0) run(1);
          try { run(-1); } catch (error) {
            return Array.from(error.stack.matchAll(/at (.*) \\(<anonymous>\\)/g), (found) => found[1]).join();
          }
        }
        """
            .formatted(call);
    try (Script script = Script.fromText(code).load()) {
      for (int calls : new int[] {0, 2000}) {
        assertEquals(frame == null ? "" : frame, script.call("builtins", String.class, calls));
      }
    }
  }

  @Test
  void aCallersArgumentsStayReadableWhenItIsHot() {
    String code =
        """
        function peek() { return peek.caller.arguments[1]; }
        function outer() { return peek(); }
        function sum() { let all = 0; for (let i = 0; i < 2000; i++) all += outer(0, i); return all; }
        """;
    try (Script script = Script.fromText(code).load()) {
      assertEquals(1_999_000, script.call("sum", int.class));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "0", "400"})
  void theTopFrameInJavaHasItsLine(String threshold) {
    for (String fault : List.of("null.x", "absent", "JSON.parse('{')", "(0)()", "1n + 1")) {
      try (Context context =
          Embedded.builder().option("ellipsis.compile-threshold", threshold).build()) {
        String code = "function f() {\n  let a = 1;\n  return " + fault + ";\n}\nf()";
        StackTraceElement top =
            assertThrows(PolyglotException.class, () -> context.eval("ellipsis", code))
                .getStackTrace()[0];
        assertEquals("f:3", top.getMethodName() + ":" + top.getLineNumber(), fault);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"price.js", "price.min.js"})
  void aScriptsMapNeedsNoGrant(String file) {
    try (Script script =
        Script.fromFile(BUILT.resolve(file)).format(ScriptFormat.COMMON_JS).sourceMaps().load()) {
      StackTraceElement top =
          assertThrows(
                  EllipsisException.class,
                  () -> script.call("price", void.class, Map.of("total", -1)))
              .getStackTrace()[0];
      assertTrue(top.getFileName().endsWith("price.ts"), top::toString);
      assertEquals(7, top.getLineNumber());
    }
  }

  @Test
  void aMapThatCannotBeReadIsRefused(@TempDir Path folder) throws IOException {
    String code = "1 //# sourceMappingURL=absent.map";
    assertThrows(IllegalStateException.class, () -> Script.fromText(code).sourceMaps());
    Path file = Files.writeString(folder.resolve("a.js"), code);
    assertThrows(UncheckedIOException.class, () -> Script.fromFile(file).sourceMaps());
  }

  @Test
  void theLauncherQuotesTheOriginalLine() throws Exception {
    String code = "require(process.argv.at(-1)).price({ total: -1 })";
    Run.engine("--enable-source-maps", "-e", code, BUILT.resolve("price.min.js").toString())
        .assertFails(1, "price.ts:7\n    throw new RangeError('negative');");
  }
}
