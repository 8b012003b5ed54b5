package org.ellipsisjs.spark;

import static org.apache.spark.sql.functions.col;
import static org.ellipsisjs.spark.Sessions.assertFails;
import static org.ellipsisjs.spark.Sessions.column;
import static org.ellipsisjs.spark.Sessions.local;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourcesTest {
  static final Map<String, String> MODULES =
      Map.of(
          "src/rule.js",
          """
          import scale from 'scale';
          import { offset } from './lib/offset.ts';
          export const f = (n) => scale(n) + offset;
          """,
          "src/lib/offset.ts",
          "export const offset: number = 1;",
          "node_modules/scale/package.json",
          "{ \"main\": \"main.js\" }",
          "node_modules/scale/main.js",
          "module.exports = (n) => n * require('./late.json').factor;",
          "node_modules/scale/late.json",
          "{ \"factor\": 10 }");

  @TempDir Path temporary;

  static Path write(Path folder, Map<String, String> files) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
    return folder;
  }

  private static List<Object> run(SparkScript script, String export) {
    return column(local().range(2, 3).select(script.call(export, "INT", col("id"))));
  }

  private static void assertWorks(SparkScript script) {
    assertEquals(List.of(21), run(script, "f"));
  }

  @Test
  void modulesComeFromTextAFolderOrTheClassPath() throws IOException {
    assertWorks(SparkScript.fromModules(MODULES, "src/rule.js"));
    Path folder = write(temporary.resolve("my rules"), MODULES);
    assertWorks(SparkScript.fromFolder(folder, "src/rule.js"));
    Path jar = temporary.resolve("rules.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      write(zip.getPath("my rules"), MODULES);
    }
    for (Path root : List.of(temporary, jar)) {
      try (URLClassLoader loader = new URLClassLoader(new URL[] {root.toUri().toURL()})) {
        assertWorks(SparkScript.fromResources(loader, "my rules", "src/rule.js"));
      }
    }
  }

  @Test
  void aScriptMayHaveAnyFormat() throws IOException {
    assertWorks(SparkScript.fromText("function f(n) { with (Math) return max(n, 21); }"));
    assertWorks(SparkScript.fromText("const f = (n) => n + 19;"));
    assertWorks(SparkScript.fromText("module.exports = { k: 19, f(n) { return n + this.k; } };"));
    assertWorks(SparkScript.fromText("export default { f: (n) => n + 19 };"));
    assertEquals(List.of(3), run(SparkScript.fromText("export default (n) => n + 1"), "default"));
    String name = "it's #1 100%41?.ts";
    write(temporary, Map.of(name, "export const f = (n: number) => n + 19;"));
    assertWorks(SparkScript.fromFile(temporary.resolve(name)));
  }

  @Test
  void aChangedFileIsANewScript() throws IOException {
    Path file = temporary.resolve("rule.js");
    SparkScript old = SparkScript.fromFile(Files.writeString(file, "export const f = () => 21"));
    SparkScript changed = SparkScript.fromFile(Files.writeString(file, "export const f = () => 1"));
    Files.delete(file);
    assertWorks(old);
    assertEquals(List.of(1), run(changed, "f"));
  }

  @Test
  void nothingOutsideTheFolderTravels() throws IOException {
    write(
        temporary,
        Map.of(
            "outside.js", "export default 1",
            "rules/up.js", "export { default } from '../outside.js'",
            "rules/linked.js", "export { default } from './link.js'"));
    Path folder = temporary.resolve("rules");
    Files.createSymbolicLink(folder.resolve("link.js"), temporary.resolve("outside.js"));
    assertFails(() -> run(SparkScript.fromFolder(folder, "up.js"), "default"), "outside.js");
    assertFails(() -> run(SparkScript.fromFolder(folder, "linked.js"), "default"), "link.js");
    assertFails(() -> SparkScript.fromFolder(folder, "../outside.js"), "not a path within");
  }

  @Test
  void whatCannotBeReadIsNamed() throws IOException {
    assertFails(() -> SparkScript.fromFolder(temporary, "absent.js"), "has no file absent.js");
    assertFails(
        () -> SparkScript.fromResources(getClass().getClassLoader(), "rules", "absent.js"),
        "rules",
        "absent.js");
    assertFails(() -> SparkScript.fromModules(MODULES, "absent.js"), "absent.js");
    Path file = Files.write(temporary.resolve("latin.js"), new byte[] {'"', (byte) 0xe9, '"'});
    assertFails(() -> SparkScript.fromFile(file), "latin.js is not UTF-8");
  }
}
