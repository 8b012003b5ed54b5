package org.ellipsisjs.test262;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The runner on a made-up suite: it must fail what is wrong, as well as pass what is right. */
class Test262Test {
  private static final String EXPECTED = "test262-expected-failures.txt";

  @TempDir Path home;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  @BeforeEach
  void makeSuite() throws IOException {
    write("harness/assert.js", "function assert(ok) { if (!ok) throw new Error('untrue'); }");
    write("harness/sta.js", "");
    write("harness/extra.js", "var extra = true;");
    write("harness/doneprintHandle.js", "function $DONE() { print('Test262:AsyncTestComplete'); }");
    write("test262-out-of-scope.txt", "staging/ unreviewed\ndecorators a proposal\n");
    write(EXPECTED, "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | flags: []                                     | assert(true)
          1 | flags: []                                     | assert(false)
          1 | flags: []                                     | undeclared = 1
          0 | flags: [noStrict]                             | undeclared = 1
          0 | flags: [onlyStrict]                           | assert(!function () { return this; }())
          1 | flags: [raw]                                  | assert(true)
          0 | flags: [module]                               | assert(this === undefined)
          0 | flags: [async]                                | Promise.resolve().then($DONE)
          1 | flags: [async]                                | Promise.resolve()
          0 | includes:\\n  - extra.js                      | assert(extra)
          0 | features: [Symbol, decorators]                | assert(false)
          0 | negative:\\n phase: parse\\n type: SyntaxError   | var = 1
          1 | negative:\\n phase: parse\\n type: SyntaxError   | throw new SyntaxError()
          0 | negative:\\n phase: runtime\\n type: TypeError   | null.x
          1 | negative:\\n phase: runtime\\n type: RangeError  | null.x
          1 | negative:\\n phase: runtime\\n type: SyntaxError | var = 1
          """)
  void judgesByTheMetadata(int status, String metadata, String code) throws Exception {
    write("test/language/a.js", "/*---\n" + metadata.translateEscapes() + "\n---*/\n" + code);
    assertEquals(status, run(), () -> printed.toString(UTF_8));
  }

  @Test
  void aDifferenceInEitherDirectionFailsUntilTheListIsUpdated() throws Exception {
    write("test/language/fixed.js", "assert(true)");
    write("test/language/known.js", "assert(false)");
    write("test/annexB/new.js", "assert(false)");
    write("test/staging/ignored.js", "assert(false)");
    write(EXPECTED, "language/fixed.js  old\nlanguage/known.js  a cause\n");
    assertEquals(0, run("language/known.js"));
    assertEquals(1, run("language"));
    assertEquals(1, run("annexB"));
    assertEquals(0, run("--update"));
    assertEquals(
        List.of("annexB/new.js  unexplained: Error: untrue", "language/known.js  a cause"),
        Files.readAllLines(home.resolve(EXPECTED)));
    assertEquals(0, run());
  }

  @Test
  void aHangFailsEvenWhenListed() throws Exception {
    write("test/language/endless.js", "for (;;);");
    write(EXPECTED, "language/endless.js  never ends\n");
    assertEquals(1, run("--timeout", "1"));
    assertTrue(printed.toString(UTF_8).contains("HANG language/endless.js"));
  }

  @Test
  void judgesAnExecutable() throws Exception {
    write("test/language/right.js", "/*---\nflags: [module]\n---*/\nassert(this === undefined)");
    write("test/language/wrong.js", "/*---\nflags: [noStrict]\n---*/\nassert('é\\'' === '')");
    Path binary = Path.of(System.getProperty("ellipsis.root"), "ellipsis").toAbsolutePath();
    write(EXPECTED, "language/wrong.js  a cause\n");
    assertEquals(0, run("--binary=" + binary, "--timeout", "600"), () -> printed.toString(UTF_8));
  }

  @Test
  void aFilterMustExist() {
    assertThrows(IllegalArgumentException.class, () -> run("langauge"));
  }

  private int run(String... words) throws Exception {
    return Test262.run(home, home, List.of(words), new PrintStream(printed, true, UTF_8));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    Files.writeString(home.resolve(name), text);
  }
}
