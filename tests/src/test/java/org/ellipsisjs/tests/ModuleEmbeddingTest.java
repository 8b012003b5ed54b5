package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Modules through the polyglot API. */
class ModuleEmbeddingTest extends Embedded {
  private static Source module(String code) {
    return Source.newBuilder(LANGUAGE, code, "entry")
        .mimeType("text/javascript+module")
        .buildLiteral();
  }

  @Test
  void evalGivesTheExports() {
    Value exports = context.eval(module("export let n = await 1; export const next = () => ++n;"));
    assertEquals(Set.of("n", "next"), exports.getMemberKeys());
    exports.invokeMember("next");
    assertEquals(2, exports.getMember("n").asInt());
  }

  @Test
  void aFailureAfterAnAwaitIsThrown() {
    Source source = module("await 1; throw new Error('late');");
    assertEquals(
        "Error: late",
        assertThrows(PolyglotException.class, () -> context.eval(source)).getMessage());
  }

  @Test
  void anAwaitThatNeverSettlesIsReported() {
    Source source = module("await new Promise(() => {});");
    assertEquals(
        "Error: Detected unsettled top-level await in entry",
        assertThrows(PolyglotException.class, () -> context.eval(source)).getMessage());
  }

  @Test
  void aFailureToLoadOrLinkPointsAtTheImport(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("empty.mjs"), "");
    for (String name : List.of("absent.mjs", "empty.mjs")) {
      Source source = module("\nimport { a } from '" + folder.resolve(name).toUri() + "';");
      try (Context allowed = builder().allowIO(IOAccess.ALL).build()) {
        PolyglotException error = assertThrows(PolyglotException.class, () -> allowed.eval(source));
        assertTrue(error.getMessage().contains(name), error.getMessage());
        assertEquals(2, error.getSourceLocation().getStartLine());
        assertEquals(19, error.getSourceLocation().getStartColumn());
      }
    }
  }

  @Test
  void importsNeedAccessToFiles(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a b.mjs"), "export default 42;");
    Source source = module("export { default } from '" + file.toUri() + "';");
    try (Context allowed = builder().allowIO(IOAccess.ALL).build()) {
      assertEquals(42, allowed.eval(source).getMember("default").asInt());
    }
    assertEquals(
        "Error: Cannot load module '" + file + "': this context has no access to that file",
        assertThrows(PolyglotException.class, () -> context.eval(source)).getMessage());
  }
}
