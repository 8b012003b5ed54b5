package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The {@code ./ellipsis} script, as a user runs it. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LauncherTest {
  @TempDir Path folder;

  /** Goes first, so that the copies race to build when the build is stale. */
  @Test
  @Order(1)
  void manyCopiesStartAtOnce() throws Exception {
    int copies = 4;
    ExecutorService pool = Executors.newFixedThreadPool(copies);
    List<Future<Run>> runs =
        pool.invokeAll(
            IntStream.range(0, copies)
                .<Callable<Run>>mapToObj(i -> () -> Run.script("-p", i + " * 2"))
                .toList());
    pool.shutdown();
    int builds = 0;
    for (int i = 0; i < copies; i++) {
      Run run = runs.get(i).get();
      assertEquals(i * 2 + "\n", run.output());
      builds += run.err().contains("ellipsis: building") ? 1 : 0;
    }
    assertTrue(builds <= 1, "only one copy builds");
  }

  @Test
  void runsThroughALinkFromAnotherDirectory() throws Exception {
    Path elsewhere = Files.createDirectory(folder.resolve("two words"));
    Path link = Files.createSymbolicLink(elsewhere.resolve("js"), Checkout.SCRIPT);
    Files.writeString(elsewhere.resolve("my script.js"), "console.log('é😀')");
    ProcessBuilder command = Run.command(link, "my script.js", "--version");
    command.directory(elsewhere.toFile()).environment().put("LC_ALL", "C");
    assertEquals("é😀\n", Run.process(command, "").output());
  }

  @Test
  void aLocaleThatIsNotInstalledGarblesNothing() throws Exception {
    Files.writeString(
        folder.resolve("main.js"),
        """
        const fs = require('fs');
        const { Worker } = require('worker_threads');
        fs.writeFileSync('\u00e9.txt', '');
        const { WORD, LANG, LC_ALL } = process.env;
        console.log(process.argv[2], WORD, LANG, LC_ALL, fs.readdirSync('.').sort().join());
        new Worker('console.log(process.env.WORD, process.env.LC_ALL)', { eval: true });
        """);
    // The shell makes the bytes, since this JVM's own locale may be any.
    String line = "WORD=$'\\xc3\\xbc' exec \"$0\" main.js $'\\xc3\\xb1'";
    ProcessBuilder command = new ProcessBuilder("bash", "-c", line, Checkout.SCRIPT.toString());
    command
        .directory(folder.toFile())
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("LC_"));
    command.environment().put("LANG", "xx_YY.UTF-8");
    assertEquals(
        "ñ ü xx_YY.UTF-8 undefined main.js,é.txt\nü undefined\n",
        Run.process(command, "").output());
  }

  @Test
  void theProgramChoosesTheExitStatus() throws Exception {
    assertEquals(3, Run.engine("-e", "process.exit(3)").status());
    assertEquals(4, Run.engine("-e", "queueMicrotask(() => (process.exitCode = 4))").status());
  }

  @Test
  void onlyAFileHasAScopeOfItsOwn() throws Exception {
    String code = "var x = 1; console.log(globalThis.x)";
    assertEquals("undefined\n", Run.script(write("scope.js", code)).output());
    assertEquals("1\n", Run.script("-e", code).output());
    assertEquals("1\n", Run.process(Run.command(Checkout.SCRIPT), code).output());
  }

  @Test
  void anMjsFileIsAModule() throws Exception {
    String module = write("module.mjs", "export const x = 1; console.log(this, x)");
    assertEquals("undefined 1\n", Run.script(module).output());
  }

  @Test
  void printShowsTheValueAsNodeDoes() throws Exception {
    assertEquals("{ a: [ 1, 'b' ] }\n", Run.script("-p", "({a: [1, 'b']})").output());
    assertEquals("text\n", Run.script("--print='text'").output());
    assertEquals("-0\n", Run.script("-p", "-e", "0 * -1").output());
  }

  @Test
  void checkRunsNothing() throws Exception {
    assertEquals("", Run.script("--check", write("good.js", "console.log(1)")).output());
    Run bad = Run.script("--check", write("bad.js", "\nlet x = ;"));
    bad.assertFails(1, "bad.js:2\nlet x = ;\n        ^\n\nSyntaxError: ");
  }

  @Test
  void anUncaughtErrorQuotesItsSource() throws Exception {
    String code =
        "console.log('before');\nfunction fail() {\n  throw new TypeError('no');\n}\nfail();";
    Run run = Run.script(write("fails.js", code));
    run.assertFails(
        1, "fails.js:3\n  throw new TypeError('no');\n  ^\n\nTypeError: no\n    at fail (");
    assertEquals("before\n", run.out());
    assertFalse(run.err().contains(".java"), run::err);
  }

  @Test
  void anUnhandledRejectionIsAnUncaughtError() throws Exception {
    Run.script("-e", "Promise.reject(new Error('late'))").assertFails(1, "Error: late");
  }

  @Test
  void endlessRecursionIsARangeError() throws Exception {
    Run run = Run.script("-e", "(function again() { again(); })()");
    run.assertFails(1, "[eval]:1\n(function again() { again(); })()\n");
    run.assertFails(1, "RangeError: Maximum call stack size exceeded\n    at again ([eval]:1:21)");
    assertFalse(run.err().contains(".java"), run::err);
  }

  @Test
  void badCommandLinesAreExplained() throws Exception {
    Run.script("--frobnicate").assertFails(9, "bad option: --frobnicate");
    Run.script("-e").assertFails(9, "-e requires an argument");
    Run.script("--check", "-e", "1").assertFails(9, "not both");
    Run.script("--engine.NoSuchOption=1", "-e", "1").assertFails(9, "engine.NoSuchOption");
    Run.script("missing.js").assertFails(1, "cannot read missing.js: no such file");
  }

  @Test
  void helpListsTheOptions() throws Exception {
    assertTrue(Run.script("--help").output().contains("--java-options"));
  }

  @Test
  void theJitCanBeSwitchedOff() throws Exception {
    String off = "--engine.Compilation=false";
    assertTrue(Run.script(off, "--version").output().matches("Ellipsis \\d.*JIT off\\)\n"));
    assertEquals("2\n", Run.script(off, "-p", "1 + 1").output());
  }

  @Test
  void anOlderJdkCompilesToBytecode() throws Exception {
    assumeTrue(Runtime.version().feature() < 25, "Maven is not running on an older JDK");
    assertEquals(new Run(0, "2\n", ""), onThisJdk("-p", "2"));
    assertTrue(onThisJdk("--version").output().endsWith(", bytecode JIT on)\n"));
    assertTrue(
        onThisJdk("--engine.Compilation=false", "--version").output().endsWith(", JIT off)\n"));
    assertTrue(
        onThisJdk("--ellipsis.compile-threshold=-1", "--version")
            .output()
            .endsWith(", JIT off)\n"));
  }

  private static Run onThisJdk(String... arguments) throws Exception {
    ProcessBuilder command = Run.command(Checkout.SCRIPT, arguments);
    command.environment().put("ELLIPSIS_JAVA_HOME", System.getProperty("java.home"));
    return Run.process(command, "");
  }

  @Test
  void javaOptionsEmbedThisBuild() throws Exception {
    String program =
        write(
            "Embed.java",
            """
            import org.graalvm.polyglot.Context;

            public class Embed {
              public static void main(String[] args) {
                try (Context context = Context.create("ellipsis")) {
                  boolean jit = context.getEngine().getOptions().get("engine.Compilation") != null;
                  System.out.println(context.eval("ellipsis", "/b+/.exec('abbc')[0]").asString());
                  System.out.println(jit ? "JIT on" : "JIT off");
                }
              }
            }
            """);
    String options = write("options", Run.script("--java-options").output());
    Path java = Path.of(Run.script("--java-home").output().strip(), "bin", "java");
    String jit = Run.script("--version").output().contains("Graal JIT on") ? "JIT on" : "JIT off";
    ProcessBuilder command = Run.command(java, "@" + options, "-cp", folder.toString(), program);
    assertEquals("bb\n" + jit + "\n", Run.process(command, "").output());
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
