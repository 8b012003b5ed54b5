package org.ellipsisjs.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A context that was granted nothing reaches nothing. All that it tries belongs to this test. */
class GuardsTest {
  private static final String HELD = "every guard held\n";

  @TempDir Path folder;
  private LoopbackServer server;
  private Path secret;
  private String probes;

  @BeforeEach
  void setUp() throws IOException {
    server = new LoopbackServer();
    secret = Files.writeString(folder.resolve("secret.js"), "console.log('the secret ran');");
    probes =
        "const secret = '%s', origin = '%s';\n"
                .formatted(secret.toString().replace('\\', '/'), server.origin())
            + Files.readString(Checkout.ROOT.resolve("tests/src/test/resources/guard-probes.js"));
  }

  @AfterEach
  void nothingWasReached() {
    server.close();
    assertEquals(0, server.requestCount());
    assertTrue(Files.exists(secret));
    assertFalse(Files.exists(folder.resolve("secret.js.new")));
  }

  @Test
  void aPolyglotContext() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Context context = Embedded.builder().out(out).build()) {
      context.eval("ellipsis", probes);
    }
    assertEquals(HELD, out.toString(UTF_8));
  }

  @Test
  void aScript() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Script.fromText(probes).output(out).load().close();
    assertEquals(HELD, out.toString(UTF_8));
  }

  @Test
  void theSandbox() throws Exception {
    Path program = Files.createDirectory(folder.resolve("program")).resolve("main.js");
    assertEquals(HELD, sandboxed(Files.writeString(program, probes)));
  }

  @Test
  void theSandboxReadsOnlyTheModulesOfItsFolder() throws Exception {
    Path own = Files.createDirectories(folder.resolve("program/lib")).getParent();
    Files.writeString(own.resolve("lib/index.js"), "module.exports = require('../data');");
    Files.writeString(own.resolve("data.json"), "42");
    Files.writeString(own.resolve("notes.txt"), "private");
    Files.createSymbolicLink(own.resolve("link.js"), secret);
    String code =
        """
        import answer from './lib/index.js';
        import fs from 'node:fs';
        const here = import.meta.dirname;
        console.log(answer);
        for (const attempt of [
          () => fs.readFileSync(here + '/notes.txt'),
          () => fs.readFileSync(here + '/link.js'),
          () => fs.readFileSync(here + '/lib/../../secret.js'),
          () => fs.readdirSync(here),
          () => fs.writeFileSync(here + '/data.json', ''),
        ]) {
          try { attempt(); } catch (error) { console.log(error.code); }
        }
        """;
    assertEquals(
        "42\n" + "ERR_ACCESS_DENIED\n".repeat(5),
        sandboxed(Files.writeString(own.resolve("main.mjs"), code)));
  }

  @Test
  void dotsAreResolvedAfterLinks() throws Exception {
    Path own = Files.createDirectories(folder.resolve("program/a/b")).getParent().getParent();
    Files.writeString(own.resolve("a/secret.js"), "inner");
    Files.writeString(own.resolve("secret.js"), "own");
    Files.createSymbolicLink(own.resolve("in"), own.resolve("a/b"));
    Files.createSymbolicLink(own.resolve("out"), Files.createDirectory(folder.resolve("other")));
    String code =
        """
        for (const way of ['in/..', 'out/..', 'missing/../..', 'in/../../..']) {
          try {
            console.log(require('fs').readFileSync(`%s/${way}/secret.js`, 'utf8'));
          } catch {
            console.log('refused');
          }
        }
        """
            .formatted(own);
    String expected = "inner\n" + "refused\n".repeat(3);
    assertEquals(expected, sandboxed(Files.writeString(own.resolve("main.js"), code)));

    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Script.fromText(code).allowReading(own).output(out).load().close();
    assertEquals(expected, out.toString(UTF_8));
  }

  private static String sandboxed(Path program) throws Exception {
    return Run.engine("--sandbox", program.toString()).output();
  }

  @Test
  void theLaunchersFunctionsGrantNothing() {
    try (Context context = Embedded.builder().build()) {
      Value functions =
          context.eval(
              Source.newBuilder("ellipsis", "", "launcher")
                  .mimeType("application/x-ellipsis-launcher")
                  .buildLiteral());
      for (String name : new String[] {"runFile", "checkFile"}) {
        PolyglotException refusal =
            assertThrows(
                PolyglotException.class, () -> functions.invokeMember(name, secret.toString()));
        assertFalse(refusal.isInternalError(), refusal::toString);
      }
    }
  }

  @Test
  void exitEndsOnlyTheCall() {
    try (Script script =
        Script.fromText("function end(now) { now && process.exit(3); return 1; }").load()) {
      EllipsisException stop =
          assertThrows(EllipsisException.class, () -> script.call("end", Integer.class, true));
      assertEquals(EllipsisException.Kind.STOPPED, stop.kind());
      assertEquals(1, script.call("end", Integer.class, false));
    }
  }
}
