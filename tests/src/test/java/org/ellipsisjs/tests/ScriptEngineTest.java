package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.StringReader;
import java.io.StringWriter;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The {@code javax.script} engine. */
public class ScriptEngineTest {
  public interface Adder {
    int add(int a, int b);
  }

  private final ScriptEngineManager manager = new ScriptEngineManager();
  private final ScriptEngine engine = manager.getEngineByName("ellipsis");

  @Test
  void itIsFoundByEachName() {
    for (ScriptEngine found :
        List.of(
            manager.getEngineByName("js"),
            manager.getEngineByName("javascript"),
            manager.getEngineByExtension("js"),
            manager.getEngineByMimeType("text/javascript"))) {
      assertEquals("Ellipsis", found.getFactory().getParameter(ScriptEngine.ENGINE));
    }
  }

  @Test
  void resultsAreJavaValues() throws Exception {
    assertEquals(3, engine.eval("1.5 * 2"));
    assertEquals(0.5, engine.eval(new StringReader("1 / 2")));
    assertNull(engine.eval("undefined"));
    assertEquals(List.of(1, "a"), new ArrayList<>((List<?>) engine.eval("[1, 'a']")));
    assertEquals(1, ((Map<?, ?>) engine.eval("({ a: 1 })")).get("a"));
    assertInstanceOf(ArrayList.class, engine.eval("new java.util.ArrayList()"));
    assertEquals(
        7, ((Future<?>) engine.eval("new Promise((done) => setTimeout(done, 1, 7))")).get());
  }

  @Test
  void bindingsAreTheGlobals() throws ScriptException {
    engine.put("n", 5L);
    engine.eval("var doubled = n * 2; let label = 'x';");
    Bindings bindings = engine.getBindings(ScriptContext.ENGINE_SCOPE);
    assertEquals(Map.of("n", 5L, "doubled", 10, "label", "x"), new HashMap<>(bindings));
    bindings.remove("n");
    assertEquals("undefined", engine.eval("typeof n"));
    assertEquals("undefined", engine.eval("typeof doubled", engine.createBindings()));
    assertThrows(IllegalArgumentException.class, () -> bindings.put("", 1));
  }

  @Test
  void anyBindingsWillDo() throws ScriptException {
    Bindings bindings = new SimpleBindings();
    bindings.put("n", 1);
    engine.eval("var next = () => ++n; next();", bindings);
    assertEquals(2, bindings.get("n"));
    bindings.put("n", 10);
    assertEquals(11, engine.eval("next()", bindings));
    bindings.remove("n");
    assertEquals("undefined", engine.eval("typeof n", bindings));
    assertEquals("undefined", engine.eval("typeof next"));
  }

  @Test
  void droppedBindingsAreFreed() throws ScriptException {
    WeakReference<Object> held = evaluateAndDrop();
    for (int round = 0; round < 50 && held.get() != null; round++) {
      System.gc();
      // Truffle closes the unreachable contexts when it makes another.
      engine.eval("0", engine.createBindings());
    }
    assertNull(held.get());
  }

  private WeakReference<Object> evaluateAndDrop() throws ScriptException {
    Object value = new Object();
    engine.eval("var kept = value;", new SimpleBindings(new HashMap<>(Map.of("value", value))));
    return new WeakReference<>(value);
  }

  @Test
  void theGlobalScopeLiesBehindTheEngineScope() throws ScriptException {
    manager.put("a", "outer");
    manager.put("b", "outer");
    engine.put("b", "inner");
    assertEquals("outer inner", engine.eval("`${a} ${b}`"));
    assertNull(engine.get("a"));
    manager.getBindings().clear();
    assertEquals("undefined", engine.eval("typeof a"));
  }

  @Test
  void outputGoesToTheWritersOfTheContext() throws ScriptException {
    ScriptContext context = new SimpleScriptContext();
    context.setWriter(new StringWriter());
    context.setErrorWriter(new StringWriter());
    String text = "\"é\\\n%d');";
    engine.eval(
        engine
            .getFactory()
            .getProgram(engine.getFactory().getOutputStatement(text), "console.error('😀')"),
        context);
    assertEquals(text + "\n", context.getWriter().toString());
    assertEquals("😀\n", context.getErrorWriter().toString());
  }

  @Test
  void aCompiledScriptRunsWithAnyBindings() throws ScriptException {
    CompiledScript compiled = ((Compilable) engine).compile("const doubled = n * 2; doubled");
    for (int n = 0; n < 3; n++) {
      assertEquals(n * 2, compiled.eval(new SimpleBindings(new HashMap<>(Map.of("n", n)))));
    }
    assertThrows(ScriptException.class, () -> ((Compilable) engine).compile("("));
  }

  @Test
  void functionsAndMethodsCanBeInvoked() throws Exception {
    Object counter =
        engine.eval(
            "function add(a, b) { return a + b; }; ({ base: 10, add(a, b) { return this.base + a + b; } })");
    Invocable invocable = (Invocable) engine;
    assertEquals(3, invocable.invokeFunction("add", 1, 2));
    assertEquals(13, invocable.invokeMethod(counter, "add", 1, 2));
    assertEquals(3, invocable.getInterface(Adder.class).add(1, 2));
    assertEquals(13, invocable.getInterface(counter, Adder.class).add(1, 2));
    assertNull(invocable.getInterface(Runnable.class));
    assertThrows(NoSuchMethodException.class, () -> invocable.invokeFunction("none"));
    assertThrows(IllegalArgumentException.class, () -> invocable.invokeMethod("text", "add"));
  }

  @Test
  void aFailureHasItsPlaceAndItsCause() {
    engine.put(ScriptEngine.FILENAME, "rules.js");
    for (String code : List.of("1;\nlet b = ;", "1;\n  throw new Error('bad');")) {
      ScriptException failure = assertThrows(ScriptException.class, () -> engine.eval(code));
      assertEquals("rules.js:2", failure.getFileName() + ":" + failure.getLineNumber());
      assertEquals(code.contains("throw") ? 3 : 9, failure.getColumnNumber());
    }
    ScriptException fromJava =
        assertThrows(
            ScriptException.class, () -> engine.eval("\n\njava.lang.Integer.parseInt('x')"));
    assertInstanceOf(NumberFormatException.class, fromJava.getCause());
    assertEquals(3, fromJava.getLineNumber());
  }

  @Test
  void loadRunsAnotherScript(@TempDir Path folder) throws Exception {
    engine.put("file", Files.writeString(folder.resolve("lib.js"), "var loaded = 1;").toFile());
    assertEquals(3, engine.eval("load(file); load({ name: 'inline', script: 'loaded + 2' })"));
  }
}
