package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A compiled function starts outside its polyglot context. Nothing may show that. */
public class LateEntryTest {
  private static final int WARM = 30;

  /** Calls back by whatever way it is given. */
  public static class Relay {
    private final IntSupplier inner;

    Relay(IntSupplier inner) {
      this.inner = inner;
    }

    public int getValue() {
      return inner.getAsInt();
    }
  }

  private static Invocable load(String code) throws ScriptException {
    ScriptEngine engine = Crossing.engine(4);
    engine.eval(code);
    return (Invocable) engine;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(n) => { while (n !== 0) n = (n + 2) | 0; return 0; }",
        "function f(n) { return n < 3 ? 0 : f(n - 1) + f(n - 1); }"
      })
  void closingStopsCompiledCode(String function) throws Exception {
    Script script =
        Crossing.withThreshold(Script.fromText("export const run = " + function), 4).load();
    CountDownLatch warm = new CountDownLatch(1);
    CompletableFuture<?> call =
        CompletableFuture.runAsync(
            () -> {
              IntStream.range(0, WARM)
                  .forEach(i -> script.call("run", int.class, function.contains("while") ? -6 : 6));
              warm.countDown();
              script.call("run", int.class, 99);
            });
    warm.await();
    Thread.sleep(200);
    script.close();
    Throwable stopped =
        assertThrows(ExecutionException.class, () -> call.get(30, TimeUnit.SECONDS)).getCause();
    assertEquals(
        EllipsisException.Kind.STOPPED, assertInstanceOf(EllipsisException.class, stopped).kind());
  }

  @Test
  void whatNeedsTheContextStillWorks() throws Exception {
    Invocable script =
        load(
            """
            var log = [];
            function pick(n) { return n > 0 ? { n } : n; }
            function later(n) { if (n) setTimeout(() => log.push(n)); return log.length; }
            function first(list) { return list.get(0); }""");
    for (int i = 0; i < WARM; i++) {
      assertEquals(Map.of("n", 1), Map.copyOf((Map<?, ?>) script.invokeFunction("pick", 1)));
      assertEquals(i, script.invokeFunction("later", 1));
      assertEquals("a", script.invokeFunction("first", new ArrayList<>(List.of("a"))));
    }
    ScriptException failure =
        assertThrows(
            ScriptException.class, () -> script.invokeFunction("first", new ArrayList<>()));
    assertInstanceOf(IndexOutOfBoundsException.class, failure.getCause());
    assertEquals(4, failure.getLineNumber());
  }

  @Test
  void freshBindingsGetTheirContextWheneverTheyNeedIt() throws Exception {
    ScriptEngine engine = Crossing.engine(4);
    for (Family family : Family.all()) {
      CompiledScript compiled =
          ((Compilable) engine).compile("prefix + String(" + family.expression() + ")");
      for (int i = 0; i < WARM / 2; i++) {
        Bindings bindings = i % 2 == 0 ? engine.createBindings() : new SimpleBindings();
        bindings.put("prefix", i);
        assertEquals(i + family.expected(), compiled.eval(bindings), family.expression());
      }
    }
  }

  @Test
  void aRuleOnFreshBindingsMakesNoContext() throws Exception {
    ScriptEngine engine = Crossing.engine(4);
    CompiledScript rule =
        ((Compilable) engine).compile("country.startsWith('D') ? relay.value : 0");
    Relay isEntered =
        new Relay(
            () -> {
              try {
                return Context.getCurrent() == null ? 0 : 1;
              } catch (IllegalStateException outside) {
                return 0;
              }
            });
    List<Object> seen = new ArrayList<>();
    for (int i = 0; i < 10 * WARM; i++) {
      seen.add(
          rule.eval(
              new SimpleBindings(new HashMap<>(Map.of("country", "DE", "relay", isEntered)))));
    }
    assertEquals(List.of(1, 0), List.of(seen.get(0), seen.get(seen.size() - 1)));
  }

  @Test
  void contextsNestInAnyOrder() throws Exception {
    String code =
        "var n = %d; function read(relay) { return relay.value + [n].map(Math.abs)[0]; } function own() { return [n].length; }";
    Invocable outer = load(code.formatted(100));
    Invocable inner = load(code.formatted(10));
    Value own = Value.asValue(((ScriptEngine) outer).get("own"));
    try (Context other = Embedded.builder().allowAllAccess(true).build()) {
      Value through = other.eval(Embedded.LANGUAGE, "(relay) => 1000 + relay.value");
      Relay back = new Relay(() -> own.execute().asInt());
      Relay middle = new Relay(() -> read(inner, back));
      for (int i = 0; i < WARM; i++) {
        assertEquals(101, read(outer, back));
        assertEquals(111, read(outer, middle));
        assertEquals(1111, read(outer, new Relay(() -> through.execute(middle).asInt())));
      }
    }
    assertThrows(IllegalStateException.class, Context::getCurrent);
  }

  private static int read(Invocable script, Relay relay) {
    try {
      return (Integer) script.invokeFunction("read", relay);
    } catch (ScriptException | NoSuchMethodException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void threadsThatShareAnEngineTakeTurns() throws Exception {
    Invocable script = load("var count = 0; function read(relay) { return ++count; }");
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      threads.add(
          new Thread(
              () -> IntStream.range(0, 5_000).forEach(n -> read(script, new Relay(() -> 0)))));
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    assertEquals(20_000, ((ScriptEngine) script).get("count"));
  }
}
