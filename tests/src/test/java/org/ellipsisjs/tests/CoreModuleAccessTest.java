package org.ellipsisjs.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The core modules reach only what the context's builder gave them. */
class CoreModuleAccessTest extends Embedded {
  @Test
  void aDefaultContextHasNoFilesAndNoFactsOfTheMachine(@TempDir Path folder) {
    context.getBindings(LANGUAGE).putMember("path", folder.resolve("new").toString());
    for (String call :
        List.of(
            "fs.writeFileSync(path, '')",
            "fs.existsSync(path)",
            "os.hostname()",
            "os.homedir()",
            "os.networkInterfaces()",
            "fs.statfsSync(path)",
            "process.availableMemory()",
            "process.loadEnvFile(path)",
            "os.userInfo()")) {
      String code = "var fs = require('fs'), os = require('os'); try { %s } catch (e) { e.code }";
      assertEquals("ERR_ACCESS_DENIED", eval(code.formatted(call)).toString(), call);
    }
  }

  @Test
  void relativePathsFollowTheWorkingDirectory(@TempDir Path folder) throws IOException {
    try (Context allowed =
        builder().allowIO(IOAccess.ALL).currentWorkingDirectory(folder).build()) {
      allowed.eval(LANGUAGE, "require('fs').writeFileSync('note', 'kept')");
    }
    assertEquals("kept", Files.readString(folder.resolve("note")));
  }

  @Test
  void standardInputIsTheContextsWithAndWithoutThreads() {
    for (boolean threads : List.of(true, false)) {
      ByteArrayInputStream input = new ByteArrayInputStream("typed".getBytes(UTF_8));
      try (Context reading = builder().allowCreateThread(threads).in(input).build()) {
        assertEquals(
            "typed", reading.eval(LANGUAGE, "require('fs').readFileSync(0, 'utf8')").asString());
      }
    }
  }
}
