package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;

/** What a context needs for children, and that none outlives it. */
class ChildProcessTest {
  @Test
  void processesSignalsAndFileEventsNeedTheGrant() {
    try (Context context = Context.newBuilder().allowIO(IOAccess.ALL).build()) {
      for (String use :
          new String[] {
            "require('child_process').spawn('true')",
            "require('child_process').execSync('true')",
            "require('child_process').fork('a.js')",
            "require('fs').watch('.')",
            "process.kill(process.pid, 0)",
            "process.umask()"
          }) {
        String code = "try { " + use + " } catch (error) { error.code }";
        assertEquals("ERR_ACCESS_DENIED", context.eval("ellipsis", code).toString(), use);
      }
    }
  }

  @Test
  void anOptionThatWasSetForNodeGetsAWarning() throws Exception {
    ProcessBuilder command = Run.withHeap("200m", "-p", "process.noDeprecation");
    command.environment().put("NODE_OPTIONS", "--max-old-space-size=4096 --no-deprecation");
    Run run = Run.process(command, "");
    assertEquals("true\n", run.out());
    assertTrue(run.err().contains("--max-old-space-size=4096 in NODE_OPTIONS has no effect"));
  }

  @Test
  void aChildEndsWithItsContext() {
    ProcessHandle child;
    try (Context context = Context.newBuilder().allowCreateProcess(true).build()) {
      String code =
          "const child = require('child_process').spawn('sleep', ['600'], { stdio: 'ignore' });"
              + "child.unref(); child.pid";
      child = ProcessHandle.of(context.eval("ellipsis", code).asLong()).orElseThrow();
      assertTrue(child.isAlive());
    }
    assertFalse(child.isAlive());
  }

  @Test
  void inheritedOutputCountsTowardsTheLimit() {
    Context context =
        Context.newBuilder()
            .allowCreateProcess(true)
            .out(OutputStream.nullOutputStream())
            .option("ellipsis.output-limit", "100")
            .build();
    String code = "require('child_process').spawn('yes', { stdio: 'inherit' })";
    assertTrue(
        assertThrows(PolyglotException.class, () -> context.eval("ellipsis", code))
            .isResourceExhausted());
    context.close(true);
  }

  @Test
  void theTimeLimitEndsAWaitForAChild() throws Exception {
    String code = "require('child_process').execSync('sleep 600')";
    assertEquals(124, Run.engine("--timeout=500ms", "-e", code).status());
  }

  @Test
  void anOptionThatLacksItsValueFailsByName() throws Exception {
    assertTrue(Run.engine("--require").err().contains("--require requires an argument"));
  }
}
