package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptEngines;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who gets Nashorn's dialect, how much of it, and how much of Java. */
class DialectsTest {
  private static final ScriptEngineManager MANAGER = new ScriptEngineManager();
  private static final String LITERAL_OR_PATTERN = "'a.b'.replaceAll('.', '-')";

  private static <T> T withProperty(String key, String value, Supplier<T> code) {
    System.setProperty(key, value);
    try {
      return code.get();
    } finally {
      System.clearProperty(key);
    }
  }

  private static ScriptEngine newEngine() {
    return new ScriptEngineManager().getEngineByName("js");
  }

  @Test
  void onlyTheNameNashornOrTheSwitchContradictsTheStandard() throws ScriptException {
    for (String name : List.of("js", "javascript", "rhino", "graal.js")) {
      assertEquals("a-b", MANAGER.getEngineByName(name).eval(LITERAL_OR_PATTERN), name);
    }
    assertEquals("a-b", MANAGER.getEngineByExtension("js").eval(LITERAL_OR_PATTERN));
    assertEquals("---", MANAGER.getEngineByName("nashorn").eval(LITERAL_OR_PATTERN));
    assertEquals(
        "---",
        withProperty("ellipsis.nashorn", "true", DialectsTest::newEngine).eval(LITERAL_OR_PATTERN));
    assertEquals(
        "a-b", MANAGER.getEngineByName("nashorn").eval("'a.b'.replaceAll(/\\./g, () => '-')"));
    assertThrows(
        IllegalArgumentException.class,
        () ->
            withProperty(
                "ellipsis.nashorn",
                "yes",
                () -> ScriptEngines.factory(name -> true).getScriptEngine()));
  }

  @ParameterizedTest
  @CsvSource({
    "nashorn, org/openjdk/nashorn/api/scripting/NashornScriptEngineFactory",
    "rhino, org/mozilla/javascript/engine/RhinoScriptEngineFactory",
    "graal.js, com/oracle/truffle/js/scriptengine/GraalJSEngineFactory"
  })
  void aRealEngineKeepsItsName(String name, String factory, @TempDir Path folder)
      throws IOException {
    Files.createDirectories(folder.resolve(factory).getParent());
    Files.createFile(folder.resolve(factory + ".class"));
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
      thread.setContextClassLoader(loader);
      assertNull(new ScriptEngineManager().getEngineByName(name));
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for each (var x in []) ;",
        "(function (x) x)",
        "try {} catch (e if true) {}",
        "new java.lang.Runnable() { run: function () {} }",
        "'a'.equals('a')",
        "JSAdapter",
        "new Error().printStackTrace()",
        "({ __noSuchProperty__: () => 1 }).x.y.z",
        "java.time.Duration.ofDays('1')"
      })
  void theOtherApisStayStandard(String code) {
    assertThrows(
        EllipsisException.class, () -> Script.fromText(code).allowAllAccess().load().close());
    try (Context context = Embedded.builder().allowAllAccess(true).build()) {
      assertThrows(PolyglotException.class, () -> context.eval(Embedded.LANGUAGE, code));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "nashorn"})
  void standardCodeKeepsItsMeaning(String name) throws ScriptException {
    for (String code :
        List.of(
            "'a'.equals === undefined && !('intValue' in Object(1))",
            "class A extends new Function { static x = true }; A.x",
            "var made = new Array()\n{ label: made.push(1) }\nmade.length === 1",
            "function* g() { for each (var x in [1, 2]) try { yield x } catch (e if yield e) {} }; [...g()].length === 2",
            "({}).absent?.() === undefined",
            "var n = 0; new Proxy({ f() {} }, { has() { n++ } }).f(); n === 0",
            "var e = new Error(); e.fileName = 'f'; Object.keys(e).join() === 'fileName'",
            "require('node:path').join('a', 'b') === 'a/b' && require('node:util').inspect('\\'') !== ''")) {
      assertEquals(true, MANAGER.getEngineByName(name).eval(code), code);
    }
  }

  @Test
  void whatRhinoHasNeedsNoLoading() throws ScriptException {
    String code =
        "importPackage(java.util); try { new ArrayList().get(0) } catch (e) { e.javaException.class.simpleName + net.sf }";
    assertEquals(
        "IndexOutOfBoundsException[JavaPackage net.sf]",
        MANAGER.getEngineByName("rhino").eval(code));
  }

  @Test
  void aComparatorMayGiveAFraction() throws ScriptException {
    String code =
        "var l = java.util.Arrays.asList(0.3, 0.1, 0.2); java.util.Collections.sort(l, (a, b) => a - b); l";
    assertEquals(List.of(0.1, 0.2, 0.3), MANAGER.getEngineByName("js").eval(code));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Java.type('java.io.File')",
        "new java.io.File('x')",
        "importPackage(java.io); FileReader",
        "Java.type('java.io.File[]')",
        "file.getClass().static",
        "new (file.getClass())('x')",
        "new java.util.ArrayList().getClass().forName('java.io.File')",
        "java.util.ArrayList.class.classLoader.loadClass('java.io.File')",
        "'text'.getClass().getMethods()",
        "engine.factory",
        "load(file)",
        "require('node:fs').readFileSync(file.path)",
        "loadWithNewGlobal({ name: 'n', script: 'new java.io.File(\"x\")' })"
      })
  void aFilterLeavesNoWayToOtherClasses(String code, @TempDir Path folder) throws Exception {
    File file = Files.writeString(folder.resolve("a.js"), "1").toFile();
    for (ScriptEngineFactory factory : FILTERED) {
      ScriptEngine engine = factory.getScriptEngine();
      engine.put("file", file);
      assertEquals(
          "a.js1",
          engine.eval(
              "file.name + new java.util.function.IntSupplier(function () 1).getAsInt() + new java.util.HashSet().stream().count().toFixed().slice(1)"));
      assertThrows(ScriptException.class, () -> engine.eval(code));
    }
  }

  private static final List<ScriptEngineFactory> FILTERED =
      List.of(
          ScriptEngines.factory(name -> name.startsWith("java.util.")),
          ScriptEngines.nashornFactory(name -> name.startsWith("java.util.")));

  @Test
  void aPropertyFiltersAHostThatCannotBeChanged() throws ScriptException {
    ScriptEngine engine =
        withProperty("ellipsis.classes", "java.util.*, java.lang.Thread", DialectsTest::newEngine);
    String code =
        "[java.util.Map.Entry, java.lang.Thread.State, java.lang.System, java.util.zip.CRC32].map(Java.isType).join()";
    assertEquals("true,true,false,false", engine.eval(code));
    assertThrows(
        IllegalArgumentException.class,
        () ->
            withProperty(
                "ellipsis.classes",
                "java.*.File",
                () -> ScriptEngines.factory(name -> true).getScriptEngine()));
  }

  @Test
  void aFilterForGraalJsIsHonoured() throws ScriptException {
    ScriptEngine engine = MANAGER.getEngineByName("graal.js");
    engine.put(
        "polyglot.js.allowHostClassLookup", (Predicate<String>) name -> name.endsWith("List"));
    assertEquals(
        "true,false", engine.eval("[java.util.ArrayList, java.io.File].map(Java.isType).join()"));
  }
}
