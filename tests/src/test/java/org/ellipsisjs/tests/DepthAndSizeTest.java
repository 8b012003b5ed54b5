package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The limits of docs/limits.md that Node does not share, or that need a JVM of their own. */
class DepthAndSizeTest {
  private static final String STRING = "RangeError: Invalid string length";
  private static final String ARRAY = "RangeError: Invalid array length";
  private static final String BUFFER = "RangeError: Array buffer allocation failed";
  private static final String BIGINT = "RangeError: Maximum BigInt size exceeded";

  private record Excess(String code, String error) {}

  private static final List<Excess> EXCESSES =
      List.of(
          new Excess("'x'.repeat(2 ** 29)", STRING),
          new Excess("''.padEnd(2 ** 30)", STRING),
          new Excess("for (let s = 'x'; ; ) s += s", STRING),
          new Excess("Array(2 ** 31).join('ab')", STRING),
          new Excess("JSON.stringify(Array(2 ** 32 - 1))", STRING),
          new Excess("Array(2 ** 32)", ARRAY),
          new Excess("Array.from({ length: 2 ** 30 })", ARRAY),
          new Excess("Array(2 ** 30).fill(0)", ARRAY),
          new Excess("Array(2 ** 30).toReversed()", ARRAY),
          new Excess("Array(2 ** 30).toSorted()", ARRAY),
          new Excess("Array(2 ** 30).toSpliced(0, 1)", ARRAY),
          new Excess("Array(2 ** 30).with(0, 1)", ARRAY),
          new Excess("new ArrayBuffer(2 ** 31)", BUFFER),
          new Excess("new ArrayBuffer(2 ** 31 - 9)", BUFFER),
          new Excess("new Float64Array(2 ** 29)", BUFFER),
          new Excess("1n << 2n ** 30n", BIGINT),
          new Excess("10n ** 1000000000n", BIGINT),
          new Excess("eval('9'.repeat(100001) + 'n')", "SyntaxError: Numeric literal too long"),
          new Excess("eval('0x' + 'f'.repeat(100001))", "SyntaxError: Numeric literal too long"),
          new Excess("Math.max.apply(null, { length: 2 ** 25 })", "RangeError: Too many arguments"),
          new Excess("Math.max(...Array(2 ** 25))", "RangeError: Too many values to spread"),
          new Excess(
              "RegExp('(?:'.repeat(1001) + ')'.repeat(1001))", "SyntaxError: Invalid regular"));

  @TempDir Path folder;

  @Test
  void eachSizeLimitIsAnErrorInATwoGibibyteHeap() throws Exception {
    StringBuilder script = new StringBuilder();
    StringBuilder expected = new StringBuilder();
    for (Excess excess : EXCESSES) {
      script.append(
          "try { %s } catch (e) { console.log(String(e).slice(0, %d)) }\n"
              .formatted(excess.code, excess.error.length()));
      expected.append(excess.error).append('\n');
    }
    assertEquals(expected.toString(), withHeap("2g", script.toString()).output());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (globalThis.list = null; ; ) try { list = { list } } catch {}",
        "const all = []; setTimeout(async () => { await 0; for (;;) all.push(Array(1e5).fill(0)) })"
      })
  void aFullHeapIsOneLine(String script) throws Exception {
    assertEquals(
        new Run(1, "", "ellipsis: out of memory: the JavaScript heap is full\n"),
        withHeap("64m", script));
  }

  @Test
  void aThinArrayTakesRoomOnlyForItsElements() throws Exception {
    String script =
        """
        for (const value of [7, 'text']) {
          const array = [];
          for (let i = 0; i < 50000; i++) array[i * 1000] = value;
          console.log(array.length, Object.keys(array).length, array[1000], array.at(-1), 1 in array);
        }
        """;
    assertEquals(
        "49999001 50000 7 7 false\n49999001 50000 text text false\n",
        withHeap("64m", script).output());
  }

  @Test
  void dataNestsAHundredThousandDeepOnAnOrdinaryStack() throws Exception {
    String script =
        """
        const text = '['.repeat(1e5) + 7 + ']'.repeat(1e5);
        const nested = structuredClone(JSON.parse(text));
        `${nested.flat(Infinity)} ${JSON.stringify(nested) === text}`
        """;
    assertEquals("7 true", onAnOrdinaryStack(script));
  }

  @Test
  void generatedCodeRunsOnAnOrdinaryStack() throws Exception {
    String script =
        "let x = 1, o = { f: () => o }; o.o = o; const results = [];"
            + ("results.push(x" + "+x".repeat(49_999) + ");")
            + ("results.push(!x" + "||!x".repeat(9_999) + ");")
            + ("results.push(o" + ".f().o".repeat(5_000) + " === o);")
            + ("results.push(" + "!x ? 0 : ".repeat(3_000) + "5);")
            + ("if (!x) ; else ".repeat(3_000) + "results.join()");
    assertEquals("50000,false,true,5", onAnOrdinaryStack(script));
  }

  @Test
  void aBundleOfTenMegabytesRuns() throws Exception {
    String padding = "if (module.hot) { exports.label = ['a', 'b'].map((x) => x + 1); }".repeat(16);
    String modules =
        IntStream.range(0, 10_000)
            .mapToObj(id -> "(module, exports) => {" + padding + "exports.id = " + id + "}")
            .collect(Collectors.joining(","));
    String script = "const last = {}; [" + modules + "].at(-1)({}, last); String(last.id)";
    assertEquals("9999", onAnOrdinaryStack(script));
  }

  private Run withHeap(String size, String script) throws Exception {
    Path file = Files.writeString(folder.resolve("script.js"), script);
    return Run.process(Run.withHeap(size, file.toString()), "");
  }

  private static String onAnOrdinaryStack(String script) throws Exception {
    FutureTask<String> task =
        new FutureTask<>(
            () -> {
              try (Context context = Embedded.builder().build()) {
                return context.eval(Embedded.LANGUAGE, script).asString();
              }
            });
    new Thread(null, task, "embedder", 1 << 20).start();
    return task.get();
  }
}
