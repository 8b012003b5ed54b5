package org.ellipsisjs.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A script's imports from the class path, any file system and a callback, and its libraries. */
class ScriptImportsTest extends Scripts {
  private static final String MAIN =
      """
      import { rate } from './lib/tax.mjs';
      import { twice } from 'maths';
      import old from '@shop/old';
      import settings from './settings.json' with { type: 'json' };
      import fs from 'node:fs';
      export const total = (n) => [twice(n) * rate, old.word, old.index, settings.unit].join(' ');
      export const load = async (path) => (await import(path)).default;
      export const read = (name) => fs.readFileSync(`${import.meta.dirname}/${name}`, 'utf8');
      export const size = (name) => fs.statSync(`${import.meta.dirname}/${name}`).size;
      export const list = () => fs.readdirSync(`${import.meta.dirname}/lib`);
      export const write = () => fs.writeFileSync(`${import.meta.dirname}/settings.json`, '');
      """;

  private static final Map<String, String> FILES =
      Map.ofEntries(
          Map.entry("rules/main.mjs", MAIN),
          Map.entry("rules/lib/tax.mjs", "export { rate } from '../größe 1.mjs'"),
          Map.entry("rules/größe 1.mjs", "export const rate = 3"),
          Map.entry("rules/late.mjs", "export default 'late'"),
          Map.entry("rules/settings.json", "{\"unit\": \"€\"}"),
          Map.entry(
              "rules/node_modules/maths/package.json",
              "{\"type\": \"module\", \"exports\": {\"import\": \"./dist/m.js\"}}"),
          Map.entry("rules/node_modules/maths/dist/m.js", "export const twice = (n) => 2 * n"),
          Map.entry("rules/node_modules/@shop/old/package.json", "{\"main\": \"start\"}"),
          Map.entry(
              "rules/node_modules/@shop/old/start.js",
              "module.exports = { word: require('./word'), index: require('./parts') }"),
          Map.entry("rules/node_modules/@shop/old/word.js", "module.exports = 'net'"),
          Map.entry("rules/node_modules/@shop/old/word/unused.js", ""),
          Map.entry("rules/node_modules/@shop/old/parts/index.js", "module.exports = 'in'"),
          Map.entry("rules-2/secret.mjs", "export default 'secret'"),
          Map.entry("secret.mjs", "export default 'secret'"));

  /** A class for another class loader to define. */
  static final class Owner {}

  @TempDir Path folder;

  private static void writeAll(Path root) throws IOException {
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      // The default file system's names depend on the locale.
      boolean isLocal = root.getFileSystem().equals(FileSystems.getDefault());
      Path path = root.resolve(isLocal ? ascii(file.getKey()) : file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, isLocal ? ascii(file.getValue()) : file.getValue());
    }
    Path owner = root.resolve(classFile());
    Files.createDirectories(owner.getParent());
    Files.write(owner, classBytes());
  }

  private static String ascii(String text) {
    return text.replace("größe", "size");
  }

  private static String classFile() {
    return Owner.class.getName().replace('.', '/') + ".class";
  }

  private static byte[] classBytes() throws IOException {
    try (InputStream in = Owner.class.getResourceAsStream("/" + classFile())) {
      return in.readAllBytes();
    }
  }

  private FileSystem newZip() throws IOException {
    FileSystem zip = FileSystems.newFileSystem(folder.resolve("a b.jar"), Map.of("create", true));
    writeAll(zip.getPath("/"));
    return zip;
  }

  private URL pack(String how) throws IOException {
    Path jar = folder.resolve("a b.jar");
    switch (how) {
      case "folder" -> writeAll(folder);
      case "jar" -> newZip().close();
      default -> {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
          for (Map.Entry<String, String> file : FILES.entrySet()) {
            zip.putNextEntry(new ZipEntry(file.getKey()));
            zip.write(file.getValue().getBytes(UTF_8));
          }
          zip.putNextEntry(new ZipEntry(classFile()));
          zip.write(classBytes());
        }
      }
    }
    return (how.equals("folder") ? folder : jar).toUri().toURL();
  }

  private static void checkReach(Script script) {
    assertEquals("30 net in €", script.call("total", String.class, 5));
    assertEquals("late", script.call("load", String.class, "./late.mjs"));
    assertEquals("{\"unit\": \"€\"}", script.call("read", String.class, "lib/../settings.json"));
    assertEquals(21, script.call("size", int.class, "late.mjs"));
    assertTrue(failure(script, "read", "none.txt").getMessage().contains("ENOENT"));
    assertFalse(failure(script, "write").getMessage().isEmpty());
    for (String outside :
        List.of("../secret.mjs", "../rules-2/secret.mjs", "%2e%2e/secret.mjs", "..\\secret.mjs")) {
      assertEquals(EllipsisException.Kind.THROWN, failure(script, "load", "./" + outside).kind());
      assertEquals(EllipsisException.Kind.THROWN, failure(script, "read", outside).kind());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"folder", "jar", "jar without entries for its folders"})
  void aResourceImportsFromItsGrantedFolder(String how) throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {pack(how)}, null)) {
      Class<?> owner = loader.loadClass(Owner.class.getName());
      ScriptBuilder builder = Script.fromResource(owner, "/rules/main.mjs");
      assertThrows(EllipsisException.class, builder::load);
      Script script = load(builder.allowResources(owner, "/rules/"));
      checkReach(script);
      assertTrue(failure(script, "read", "none.txt").scriptStack().contains("main.mjs:8"));
      assertEquals("30 net in €", load(builder.allowAllAccess()).call("total", String.class, 5));

      ScriptBuilder text = Script.fromText("export { rate } from './lib/tax.mjs'");
      assertEquals(3, load(text.allowResources(owner, "/rules")).call("rate", int.class));
    }
  }

  @Test
  void aLinkDoesNotLeadOutOfAResourceFolder() throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {pack("folder")}, null)) {
      Files.createSymbolicLink(folder.resolve("rules/link.mjs"), folder.resolve("secret.mjs"));
      Class<?> owner = loader.loadClass(Owner.class.getName());
      Script script =
          load(Script.fromResource(owner, "/rules/main.mjs").allowResources(owner, "/rules"));
      assertTrue(failure(script, "read", "link.mjs").getMessage().contains("no access"));
      assertTrue(failure(script, "load", "./link.mjs").getMessage().contains("link.mjs"));
    }
  }

  @Test
  void aFileOfAnyFileSystemImportsItsNeighbours() throws IOException {
    Script script;
    try (FileSystem zip = newZip()) {
      ScriptBuilder builder = Script.fromFile(zip.getPath("rules/main.mjs"));
      assertThrows(EllipsisException.class, builder::load);
      script = load(builder.allowReading(zip.getPath("/rules")));
      checkReach(script);
      assertEquals(List.of("tax.mjs"), script.call("list", List.class));
      Script whole = load(builder.allowReading(zip.getPath("/")));
      assertEquals("secret", whole.call("load", String.class, "../secret.mjs"));
    }
    assertEquals("30 net in €", script.call("total", String.class, 5));
    assertEquals(EllipsisException.Kind.THROWN, failure(script, "read", "late.mjs").kind());
  }

  @Test
  void modulesComeFromACallbackThatIsAskedOnceForEach() {
    List<String> asked = new ArrayList<>();
    ScriptBuilder builder =
        Script.fromModule(
            "main.mjs",
            path -> {
              asked.add(path);
              return FILES.get("rules/" + path);
            });
    asked.clear();
    checkReach(load(builder.isolated()));
    assertEquals(Set.copyOf(asked).size(), asked.size(), asked::toString);
    assertTrue(asked.stream().noneMatch(path -> List.of(path.split("/")).contains("..")));

    String text = "const { word } = require('@shop/old');\nexports.word = word";
    assertEquals(
        "net",
        load(Script.fromText(text).name("rules/a.js").modules(FILES::get))
            .call("word", String.class));
  }

  @Test
  void aCallbackThatFailsIsNotTakenForAnAbsentModule() {
    SQLException down = new SQLException("the database is down");
    ScriptBuilder builder =
        Script.fromText("import './a.js'")
            .modules(
                path -> {
                  throw down;
                });
    EllipsisException failure = assertThrows(EllipsisException.class, builder::load);
    assertTrue(failure.getMessage().contains("the database is down"), failure::getMessage);
    assertSame(
        down, Stream.<Throwable>iterate(failure, Throwable::getCause).limit(4).toList().get(3));

    assertThrows(UncheckedIOException.class, () -> Script.fromModule("a.js", path -> null));
    for (String bad : List.of("", "/a.js", "../a.js", "a/./b.js", "a//b.js", "a/")) {
      assertThrows(IllegalArgumentException.class, () -> Script.fromModule(bad, path -> ""), bad);
    }
  }

  @Test
  void librariesRunInOrderBeforeTheScript() {
    Map<String, String> modules = new HashMap<>(Map.of("a.js", "export const all = order + 'c'"));
    Script script =
        load(
            Script.fromModule("a.js", modules::get)
                .global("start", "<")
                .preloadText("one.js", "var order = start + 'a'")
                .preloadText("two.js", "order += 'b'"));
    assertEquals("<abc", script.call("all", String.class));

    ScriptBuilder broken = Script.fromText("").preloadText("lib.js", "\nlet 1");
    assertTrue(
        assertThrows(EllipsisException.class, broken::load).getMessage().contains("lib.js:2"));
  }

  @Test
  void aShortLimitForCallsDoesNotStopALibraryFromLoading() {
    Script script =
        load(
            Script.fromText(
                    """
                    for (const end = Date.now() + 200; Date.now() < end; );
                    const greet = Handlebars.compile('Hello, {{name}}');
                    export const greeting = greet({ name: '<Ada>' });
                    export function spin() { for (;;); }
                    """)
                .preloadFile(Checkout.TESTS.resolve("node_modules/handlebars/dist/handlebars.js"))
                .timeLimit(Duration.ofMillis(50)));
    assertEquals("The time limit of 50 ms was exceeded", failure(script, "spin").getMessage());
    assertEquals(1, script.statistics().contextsCreated());
    assertEquals("The time limit of 50 ms was exceeded", failure(script, "spin").getMessage());
    assertEquals(2, script.statistics().contextsCreated());
  }

  @Test
  void loadingHasALimitOfItsOwnThatCallsLack() {
    Duration limit = Duration.ofMillis(100);
    for (ScriptBuilder endless :
        List.of(Script.fromText("for (;;);"), Script.fromText("").preloadText("a", "for (;;);"))) {
      assertEquals(
          "The time limit of 100 ms was exceeded while loading",
          assertThrows(EllipsisException.class, endless.loadTimeLimit(limit)::load).getMessage());
    }
    String slow = "export const wait = () => new Promise((done) => setTimeout(done, 1200, 1))";
    Script script = load(Script.fromText(slow).loadTimeLimit(Duration.ofSeconds(1)));
    assertEquals(1, script.call("wait", int.class));
  }
}
