package org.ellipsisjs.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.ellipsisjs.Script;
import org.ellipsisjs.launcher.Launcher;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as editors save them and as people paste them. */
class SavedFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true"})
  void everyMarkedEncodingGivesTheSameText(Charset charset, boolean marked) throws Exception {
    String mark = marked ? "\uFEFF" : "";
    String start = mark + "#!/usr/bin/env ellipsis\r\n";
    save("package.json", (mark + "{}\r\n").getBytes(charset));
    save("my data.json", (mark + "[\"é😀\"]\r\n").getBytes(charset));
    Path module = save("a b.mjs", (start + "export default () => `ü\r\n\uFFFD`").getBytes(charset));
    String main =
        """
        console.log(require('./my data.json')[0]);\r
        import('./a b.mjs').then((module) => console.log(module.default()));\r
        """;
    assertEquals(
        "é😀\nü\n\uFFFD\n", run(save("main.js", (start + main).getBytes(charset))).output());
    assertEquals("é\n", fromInput((start + "console.log('é')").getBytes(charset)).output());
    try (Script script = Script.fromFile(module).load()) {
      assertEquals("ü\n\uFFFD", script.call("default", String.class));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, café, :2: byte 0xE9 is not valid UTF-8. The file is probably in Windows-1252",
    "windows-1251, привет, :2: byte 0xEF is not valid UTF-8. The file is probably in a legacy",
    "Shift_JIS, エキスト, :2: byte 0x83 is not valid UTF-8. The file is probably in a legacy",
    "UTF-16LE, a, :1: the file is probably in UTF-16",
    "UTF-16BE, a, :1: the file is probably in UTF-16",
    "X-UTF-32LE-BOM, a, :1: the file is in UTF-32"
  })
  void anotherEncodingIsRefused(Charset charset, String word, String message) throws Exception {
    byte[] bytes = ("[\r\n\"" + word + "\"]").getBytes(charset);
    for (String name : List.of("old.js", "old.mjs")) {
      assertOneLine(run(save(name, bytes)), name + message);
    }
    assertOneLine(fromInput(bytes), "[stdin]" + message);
    save("old.json", bytes);
    run(save("main.js", "require('./old.json')".getBytes(UTF_8)))
        .assertFails(1, "old.json" + message);
    String refusal =
        assertThrows(UncheckedIOException.class, () -> Script.fromFile(folder.resolve("old.js")))
            .getMessage();
    assertTrue(refusal.contains("old.js" + message), refusal);
  }

  @Test
  void cutUtf16IsRefused() throws Exception {
    byte[] whole = "\uFEFF1;\n2;".getBytes(Charset.forName("UTF-16LE"));
    assertOneLine(run(save("cut.js", Arrays.copyOf(whole, whole.length - 1))), "cut.js:2: ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"7f454c46020101", "89504e470d0a1a0a0000000d", "0061736d01000000", "1f8b08"})
  void aBinaryFileIsOneLine(String hex) throws Exception {
    assertOneLine(run(save("data.js", HexFormat.of().parseHex(hex))), "data.js is a binary file");
  }

  @Test
  void aNulInAStringIsText() throws Exception {
    Path file = save("nul.js", "console.log('\0\0'.length)".getBytes(ISO_8859_1));
    assertEquals("2\n", run(file).output());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          f(“a”) # Invalid or unexpected token. “ (U+201C) is a curly quote: replace it with a
          f('a’); # (U+2019) is a curly quote
          f(…all) # (U+2026) is the one-character ellipsis: replace it with three dots (...)
          let a\u200B = 1 # U+200B is an invisible zero-width space: delete it
          a – b # (U+2013) is a typographic dash
          f（1） # (U+FF08) is a full-width character: replace it with (
          const page = <div id="a">hi</div> # Unexpected token '<'. This looks like JSX
          f(<></>) # JSX
          <!DOCTYPE html> # HTML
          const n: number = 1 # Missing initializer in const declaration. This looks like TypeScript
          let n: string[] # TypeScript
          function f(a: number) {} # TypeScript
          function f(a?: Item) {} # TypeScript
          function f(): void {} # TypeScript
          function f<T>(a) {} # TypeScript
          const f = (a: Item) => a # TypeScript
          interface Item {} # TypeScript
          export type Id = string # TypeScript
          import type { A } from 'a' # TypeScript
          enum Colour { Red } # TypeScript
          class A { private a = 1 } # TypeScript
          class A implements B {} # TypeScript
          const a = b as Item # TypeScript
          a!.b # TypeScript
          new Map<string, number>() # TypeScript
          """)
  void aSyntaxErrorHasAHint(String code, String hint) throws Exception {
    run(save("pasted.js", code.getBytes(UTF_8))).assertFails(1, hint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          let type = ; # Unexpected token ';'
          a < < b # Unexpected token '<'
          x = {a: 1 b: 2} # Unexpected identifier 'b'
          x = '“' + ) # Unexpected token ')'
          eval('f(…a)') # Invalid or unexpected token
          """)
  void anOrdinaryErrorHasNone(String code, String message) {
    try (Context context = Embedded.builder().build()) {
      assertEquals(
          "SyntaxError: " + message,
          assertThrows(PolyglotException.class, () -> context.eval(Embedded.LANGUAGE, code))
              .getMessage());
    }
  }

  @Test
  void aClosedPipeEndsAnEndlessLoop() throws Exception {
    Path err = folder.resolve("err");
    String loop = "for (;;) try { console.log('é') } catch {}";
    Path file = save("loop.js", loop.getBytes(UTF_8));
    ProcessBuilder command = Run.withHeap("256m", file.toString()).redirectError(err.toFile());
    command.environment().put("LC_ALL", "C");
    Process process = command.start();
    try {
      assertEquals("é\n", new String(process.getInputStream().readNBytes(3), UTF_8));
      process.getInputStream().close();
      assertTrue(process.waitFor(2, TimeUnit.MINUTES));
      assertEquals(141, process.exitValue());
      assertEquals("", Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }

  private Path save(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  private static Run run(Path file) throws Exception {
    return Run.engine(file.toString());
  }

  private static Run fromInput(byte[] bytes) throws InterruptedException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = new Launcher(new ByteArrayInputStream(bytes), out, err).launch(List.of("-"));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  private static void assertOneLine(Run run, String message) {
    run.assertFails(1, message);
    assertEquals(1, run.err().lines().count(), run::err);
  }
}
