package org.ellipsisjs.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.launcher.Launcher;
import org.ellipsisjs.launcher.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The REPL, and the globals that it shares with {@code -e}. */
@Timeout(300)
class ReplTest {
  private static final Path FIXTURES = Checkout.TESTS.resolve("fixtures/repl");

  @Test
  void evaluatesEachInput() throws Exception {
    assertEquals(
        """
        > 42
        > 43
        > ... ... ... undefined
        > { a: '1\\n1' }
        > undefined
        > [ 1, 2, [class E], 1 ]
        > 3
        > Uncaught 5
        > Uncaught TypeError: Cannot read properties of null (reading 'x')
        > ... > Uncaught SyntaxError: Unexpected token ')'
        > Invalid REPL keyword
        > 'b/'
        > 0
        Uncaught RangeError: late
        >\s""",
        session(Files.readString(FIXTURES.resolve("session.txt"))));
  }

  @Test
  void loadsAFile(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("a file.js"), "let a = await 2;\n");
    assertEquals(
        "> undefined\n> 2\n> Failed to load: absent.js\n> ",
        session(".load " + file + "\na\n.load absent.js\n"));
  }

  @Test
  void inlineCodeSeesModulesByName() throws Exception {
    String code = "const os = 1; [os, path.sep, module.id, exports === module.exports].join()";
    assertEquals("1,/,[eval],true\n", Run.engine("-p", code).output());
    Run.engine("-i", "file.js").assertFails(9, "--interactive");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void editsCompletesAndInterruptsOnATerminal(@TempDir Path folder) throws Exception {
    Path history = folder.resolve("history");
    List<String> words =
        new ArrayList<>(
            List.of("python3", FIXTURES.resolve("terminal.py").toString(), history.toString()));
    String binary = System.getProperty("ellipsis.binary", "");
    if (binary.isEmpty()) {
      words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    } else {
      words.add(Checkout.ROOT.resolve(binary).toString());
    }
    assertEquals(
        "status 0 echo True\nstatus 3 echo True\n",
        Run.process(new ProcessBuilder(words), "").output());
    assertTrue(Files.readString(history).contains("box.width + 1"));
  }

  /** What follows the two lines of greeting. */
  private static String session(String input) throws InterruptedException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Launcher launcher = new Launcher(new ByteArrayInputStream(input.getBytes(UTF_8)), out, out);
    assertEquals(0, launcher.launch(List.of("-i")), () -> out.toString(UTF_8));
    return out.toString(UTF_8).split("\n", 3)[2];
  }
}
