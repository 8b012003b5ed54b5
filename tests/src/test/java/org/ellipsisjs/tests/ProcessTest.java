package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a program starts and ends. The statuses are Node's. */
class ProcessTest {
  private static final String LOG_EXIT = "process.on('exit', (code) => console.log(code));";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "setTimeout(() => process.exit(3)); setInterval(() => {}, 1000) | 3",
        "process.exitCode = 4 | 4",
        "setInterval(() => {}, 1000); setTimeout(() => { throw 1; }) | 1",
        "setInterval(() => {}, 1000); Promise.reject(new Error()) | 1",
        "setInterval(() => {}, 1000); await null; throw 1 | 1",
        "await new Promise(() => {}) | 13"
      })
  void theExitEventAndTheStatusAgree(String code, int status) throws Exception {
    Run run = Run.engine("-e", LOG_EXIT + code);
    assertEquals(status, run.status(), run::err);
    assertEquals(status + "\n", run.out());
  }

  @Test
  void anExitListenerCanChangeTheStatus() throws Exception {
    assertEquals(5, Run.engine("-e", "process.on('exit', () => (process.exitCode = 5))").status());
  }

  @Test
  void aFolderRunsItsMainFileInItsPackagesFormat(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("package.json"), "{\"main\": \"app\", \"type\": \"module\"}");
    Files.writeString(folder.resolve("app.js"), "console.log(this, typeof require)");
    assertEquals("undefined undefined\n", Run.engine(folder.toString()).output());
  }

  @Test
  void aMissingModuleSaysWhereItWasLookedFor(@TempDir Path temporary) throws Exception {
    Path folder = temporary.toRealPath();
    String place = "\n- " + folder.resolve("node_modules/absent") + "\n";
    Path required = Files.writeString(folder.resolve("a.cjs"), "require('absent')");
    Run.engine(required.toString()).assertFails(1, place);
    Path imported = Files.writeString(folder.resolve("a.mjs"), "import 'absent'");
    Run.engine(imported.toString()).assertFails(1, place);
  }

  @Test
  void anAbsentModuleLoadsAndItsUseFailsByName() throws Exception {
    String message = "cluster.fork is not available in Ellipsis";
    for (String load :
        new String[] {
          "const { fork } = require('cluster');", "import { fork } from 'node:cluster';"
        }) {
      Run run = Run.engine("-e", load + "console.log('loaded'); fork()");
      run.assertFails(1, message);
      assertEquals("loaded\n", run.out());
    }
  }
}
