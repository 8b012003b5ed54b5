package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.function.IntSupplier;
import javax.script.Bindings;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The contract of {@code javax.script}, as hosts that were written for Nashorn rely on it. */
public class ScriptContextsTest {
  public interface Rule {
    long amount();

    String label();

    boolean applies();
  }

  /** Resolves names as a workflow engine does, and cannot list them. */
  private static final class Lazy extends SimpleBindings {
    final List<String> asked = new ArrayList<>();
    final List<String> written = new ArrayList<>();

    @Override
    public boolean containsKey(Object key) {
      return key.toString().startsWith("lazy") || super.containsKey(key);
    }

    @Override
    public @Nullable Object get(Object key) {
      if (key.equals("lazyFailure")) {
        throw new IllegalStateException("no such task");
      } else if (!key.toString().startsWith("lazy")) {
        return super.get(key);
      }
      asked.add(key.toString());
      return asked.size();
    }

    @Override
    public @Nullable Object put(String key, Object value) {
      written.add(key);
      return super.put(key, value);
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Set<String> keySet() {
      throw new UnsupportedOperationException();
    }
  }

  private static final ScriptEngineManager MANAGER = new ScriptEngineManager();

  private static ScriptEngine engine(String name) {
    ScriptEngine engine = MANAGER.getEngineByName(name);
    engine.setBindings(new SimpleBindings(), ScriptContext.GLOBAL_SCOPE);
    return engine;
  }

  private static Bindings bindings(String name, Object value) {
    return new SimpleBindings(new HashMap<>(Map.of(name, value)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "nashorn"})
  void namesAreResolvedEachTimeAndOnlyIfUsed(String name) throws ScriptException {
    Lazy lazy = new Lazy();
    assertEquals(3, engine(name).eval("var sum = lazyA + lazyA; if (!sum) lazyB; sum", lazy));
    assertEquals(List.of("lazyA", "lazyA"), lazy.asked);
    assertEquals(List.of("nashorn.global"), lazy.written);
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "nashorn"})
  void hotCodeSeesAChangeAtOnce(String name) throws ScriptException {
    Map<String, Object> variables = new HashMap<>();
    variables.put("n", 0);
    variables.put("step", (Runnable) () -> variables.merge("n", 1, (a, b) -> (int) a + 1));
    String code =
        "(function () { for (var i = 0; i < 5000; i++) { if (n !== i) return i; step.run() } })()";
    assertNull(engine(name).eval(code, new SimpleBindings(variables)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "nashorn"})
  void aContextMayResolveNamesItself(String name) throws ScriptException {
    ScriptEngine engine = engine(name);
    ScriptContext context =
        new SimpleScriptContext() {
          @Override
          public int getAttributesScope(String key) {
            return key.equals("answer") ? ENGINE_SCOPE : super.getAttributesScope(key);
          }

          @Override
          public Object getAttribute(String key, int scope) {
            return key.equals("answer") ? 42 : super.getAttribute(key, scope);
          }
        };
    assertEquals(42, engine.eval("answer", context));
    context.setBindings(engine.createBindings(), ScriptContext.ENGINE_SCOPE);
    assertEquals("42 undefined", engine.eval("answer + ' ' + typeof other", context));
  }

  @Test
  void onlyNashornKeepsVariablesOutOfAPlainMap() throws ScriptException {
    Bindings bindings = bindings("a", 1);
    engine("nashorn").eval("var b = a + 1; a = 5", bindings);
    assertEquals(Set.of("a", "nashorn.global"), bindings.keySet());
    assertEquals(1, bindings.get("a"));
    assertEquals(2, ((Bindings) bindings.get("nashorn.global")).get("b"));

    bindings = bindings("a", 1);
    engine("js").eval("var a; var b = a + 1; a = 5", bindings);
    assertEquals(List.of(5, 2), List.of(bindings.get("a"), bindings.get("b")));
  }

  @Test
  void aPlainMapsEntriesAreGlobalsOfTheirOwn() throws ScriptException {
    String code = "[JSON, this.hasOwnProperty('JSON'), Math.abs(-1)].join()";
    assertEquals("mine,true,1", engine("js").eval(code, bindings("JSON", "mine")));
    assertEquals(true, engine("js").eval("Object.keys(this).includes('a')", bindings("a", 1)));
    assertEquals(2, engine("js").eval("var b = a + 1; b", new SimpleBindings(Map.of("a", 1))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "nashorn"})
  void everyScopeWinsOverTheHostsGlobals(String name) throws ScriptException {
    ScriptEngine engine = engine(name);
    String code = "[typeof process, typeof this.crypto, typeof console].join()";
    assertEquals("object,object,object", engine.eval(code));
    for (String key : List.of("process", "crypto", "console")) {
      engine.getBindings(ScriptContext.GLOBAL_SCOPE).put(key, "mine");
    }
    assertEquals("string,string,string", engine.eval(code));
    assertEquals("number,string,string", engine.eval(code, bindings("process", 1)));
    engine.getBindings(ScriptContext.GLOBAL_SCOPE).clear();
    assertEquals("object,object,object", engine.eval(code));
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "nashorn"})
  void anObjectKeepsItsThisInOtherBindings(String name) throws ScriptException {
    ScriptEngine engine = engine(name);
    Object counter = engine.eval("var n = 100; ({ n: 0, next: function () { return ++this.n } })");
    for (ScriptEngine other :
        List.of(engine, engine(name), new ScriptEngineManager().getEngineByName(name))) {
      assertEquals(
          1, other.eval("var first = o.next(); o['next']() - first", bindings("o", counter)));
    }
    assertEquals(6, ((Bindings) counter).get("n"));
    assertEquals(100, engine.get("n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "nashorn"})
  void aScriptsObjectIsLiveBindings(String name) throws Exception {
    ScriptEngine engine = engine(name);
    Bindings object =
        (Bindings) engine.eval("var o = { a: 1, inner: { b: 2 }, get() { return this.a } }; o");
    assertEquals(List.of("a", "inner", "get"), List.copyOf(object.keySet()));
    assertEquals(2, assertInstanceOf(Bindings.class, object.get("inner")).get("b"));
    assertEquals(1, object.put("a", 5));
    assertEquals(5, ((Invocable) engine).invokeMethod(object, "get"));
    assertNotNull(object.remove("inner"));
    assertEquals("a,get", engine.eval("Object.keys(o).join()"));
    assertEquals(object, engine.get("o"));

    engine.put("back", object);
    assertEquals(true, engine.eval("back === o"));
    assertEquals(6, engine.eval("a + 1", object));
  }

  @Test
  @SuppressWarnings("unchecked") // A script's function takes anything.
  void anArrayIsBindingsOnlyToNashorn() throws ScriptException {
    assertEquals(Map.of("0", 7), new HashMap<>((Bindings) engine("nashorn").eval("[7]")));
    assertInstanceOf(Bindings.class, ((List<?>) engine("js").eval("[{}]")).get(0));
    assertEquals(
        Map.of("a", List.of(1)), engine("nashorn").eval("Java.asJSONCompatible({ a: [1] })"));
    assertEquals(
        3,
        ((Function<Object, Object>) engine("js").eval("(a, b) => a + b"))
            .apply(new Object[] {1, 2}));
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "nashorn"})
  void anInterfaceSeesTheCurrentContextAndConverts(String name) throws ScriptException {
    ScriptEngine engine = engine(name);
    engine.eval(
        """
        function amount() { print('asked'); return rate * 1.5 }
        function label() { return rate }
        function applies() { return rate > 3 ? 'yes' : undefined }""");
    Rule rule = ((Invocable) engine).getInterface(Rule.class);
    ScriptContext context = new SimpleScriptContext();
    context.setBindings(engine.getBindings(ScriptContext.ENGINE_SCOPE), ScriptContext.ENGINE_SCOPE);
    context.setBindings(bindings("rate", 3), ScriptContext.GLOBAL_SCOPE);
    context.setWriter(new StringWriter());
    engine.setContext(context);
    assertEquals(List.of(4L, "3", false), List.of(rule.amount(), rule.label(), rule.applies()));
    assertEquals("asked\n", context.getWriter().toString());
    context.setAttribute("rate", 4, ScriptContext.GLOBAL_SCOPE);
    assertTrue(rule.applies());
  }

  @Test
  void thePolyglotApiSeesThroughAResult() throws ScriptException {
    ScriptEngine engine = engine("js");
    Map<?, ?> object =
        (Map<?, ?>)
            engine.eval("({ size: 2, twice() { return 2 * this.size }, get bad() { throw 1 } })");
    assertEquals(List.of(3, 2), List.of(object.size(), object.get("size")));
    assertEquals(2, Value.asValue(object).getMember("size").asInt());
    assertEquals(4, Value.asValue(object).invokeMember("twice").asInt());
    assertTrue(assertThrows(PolyglotException.class, () -> object.get("bad")).isGuestException());
    assertEquals(3, Value.asValue(engine.eval("(n) => n + 1")).execute(2).asInt());
    Map<?, ?> plain = (Map<?, ?>) engine.eval("({ a: 1 })");
    assertEquals(Map.of("a", 1), plain);
    assertEquals("{ a: 1 }", plain.toString());
    assertThrows(
        UnsupportedOperationException.class,
        () -> ((Bindings) engine.eval("Object.freeze({})")).put("a", 1));
  }

  @Test
  void numbersKeepTheirClassForNashorn() throws Exception {
    ScriptEngine engine = engine("nashorn");
    engine.put("id", 7L);
    engine.eval("function net(price) { return price * 0.5 }");
    assertEquals(
        List.of(3, 3.0, 7L),
        List.of(engine.eval("1 + 2"), engine.eval("net(6)"), engine.eval("id")));
    assertEquals(3.0, ((Invocable) engine).invokeFunction("net", 6));
  }

  @Test
  void aNestedEvaluationLeavesTheOuterContext() throws ScriptException {
    ScriptEngine engine = engine("js");
    ScriptContext inner = new SimpleScriptContext();
    inner.setBindings(engine.getBindings(ScriptContext.ENGINE_SCOPE), ScriptContext.ENGINE_SCOPE);
    inner.setBindings(bindings("where", "inner"), ScriptContext.GLOBAL_SCOPE);
    engine.getBindings(ScriptContext.GLOBAL_SCOPE).putAll(Map.of("where", "outer", "inner", inner));
    assertEquals(
        "outer inner outer", engine.eval("[where, engine.eval('where', inner), where].join(' ')"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "nashorn"})
  void aCallbackKeepsItsBindings(String name) throws ScriptException {
    ScriptEngine engine = engine(name);
    Object adapter =
        engine.eval("new java.util.function.IntSupplier(function () n)", bindings("n", 1));
    Object future =
        engine.eval("new java.util.concurrent.FutureTask(function () n)", bindings("n", 2));
    System.gc();
    assertEquals(1, ((IntSupplier) adapter).getAsInt());
    assertEquals(2, engine.eval("f.run(); f.get()", bindings("f", future)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "nashorn"})
  void onlyScriptExceptionEscapes(String name) {
    ScriptEngine engine = engine(name);
    ScriptException lookup =
        assertThrows(ScriptException.class, () -> engine.eval("lazyFailure", new Lazy()));
    assertInstanceOf(IllegalStateException.class, lookup.getCause());
    for (String code :
        List.of(
            "throw new java.lang.AssertionError('a')",
            "new java.io.FileReader('/no/such/file')",
            "java.util.List.of(1).forEach(function () { throw 1 })",
            "(function f() { f() })()",
            "for each (;;) ;",
            "exit(3)",
            "'after exit'")) {
      assertThrows(ScriptException.class, () -> engine.eval(code), code);
    }
  }

  @Test
  void aScriptThatHandsOutNoCodeStaysOneStep() throws Exception {
    ScriptEngine engine = engine("js");
    CountDownLatch started = new CountDownLatch(1);
    engine.put("started", started);
    engine.put("state", "before");
    CompletableFuture<Object> seen = new CompletableFuture<>();
    Thread reader =
        new Thread(
            () -> {
              try {
                started.await();
                seen.complete(engine.eval("state"));
              } catch (InterruptedException | ScriptException e) {
                seen.completeExceptionally(e);
              }
            });
    reader.start();
    engine.eval(
        "state = 'during'; started.countDown(); java.lang.Thread.sleep(200); state = 'after'");
    assertEquals("after", seen.get());
  }

  @Test
  void loadReadsTheClassPath(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("lib.js"), "var fromJar = 7");
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
      thread.setContextClassLoader(loader);
      assertEquals(7, engine("js").eval("load('classpath:lib.js'); fromJar"));
    } finally {
      thread.setContextClassLoader(usual);
    }
  }
}
