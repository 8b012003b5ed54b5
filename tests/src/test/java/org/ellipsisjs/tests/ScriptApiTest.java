package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.script.ScriptEngineManager;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Jit;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;
import org.ellipsisjs.ScriptFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Loading a script, binding it, and how its calls end. */
@Timeout(60)
public class ScriptApiTest extends Scripts {
  @Test
  void systemPropertiesForOtherLanguagesAreIgnored() throws Exception {
    Map<String, String> set =
        Map.of(
            "polyglot.js.nashorn-compat",
            "true",
            "polyglot.log.python.level",
            "FINE",
            "polyglot.ellipsis.stack-limit",
            "50");
    set.forEach(System::setProperty);
    try {
      Script script = load("function f(n) { return n ? f(n - 1) : 1; }");
      assertEquals(1, script.call("f", int.class, 5));
      assertEquals(
          "The stack limit of 50 frames was exceeded", failure(script, "f", 99).getMessage());
      assertEquals(2, new ScriptEngineManager().getEngineByName("js").eval("1 + 1"));
      assertEquals(script.jit(), Jit.byDefault());
      for (String misspelt :
          List.of("polyglot.ellipsis.stack-limt", "polyglot.engine.NoSuchOption")) {
        System.setProperty(misspelt, "1");
        try {
          assertThrows(IllegalArgumentException.class, () -> load(""));
        } finally {
          System.clearProperty(misspelt);
        }
      }
    } finally {
      set.keySet().forEach(System::clearProperty);
    }
  }

  public static class Service {
    public void fetch(Consumer<String> done) {
      new Thread(() -> done.accept("called back")).start();
    }
  }

  interface Greeter {
    String greet(String name);

    default String greetAll(String... names) {
      return Arrays.stream(names).map(this::greet).collect(Collectors.joining("; "));
    }
  }

  interface Later {
    CompletableFuture<List<Integer>> range(int count);

    int sum(int first, int... rest);
  }

  interface Parser extends Function<String, Long> {}

  @Test
  void everyFormatIsRecognised() {
    for (String text :
        List.of(
            "function greet(name) { return 'Hi ' + name; }",
            "const greet = (name) => 'Hi ' + name;",
            "export const greet = (name) => 'Hi ' + name;",
            "export default (name) => 'Hi ' + name;",
            "export default { word: 'Hi ', greet(name) { return this.word + name; } };",
            "exports.greet = (name) => 'Hi ' + name;",
            "module.exports = (name) => 'Hi ' + name;")) {
      assertEquals("Hi a; Hi b", load(text).as(Greeter.class).greetAll("a", "b"), text);
    }
    ScriptBuilder indented =
        Script.fromText("  exports.answer = 42;").format(ScriptFormat.COMMON_JS);
    assertEquals(42, load(indented).call("answer", int.class));
  }

  @Test
  void aScriptComesFromAResourceOrAFile(@TempDir Path folder) throws IOException {
    Script resource = load(Script.fromResource(getClass(), "greeter.js"));
    assertEquals("Grüß dich, Ada", resource.as(Greeter.class).greet("Ada"));
    Files.writeString(folder.resolve("word.mjs"), "export default 'Hello';");
    Path main =
        Files.writeString(
            folder.resolve("main.js"), "import word from './word.mjs'; export { word };");
    assertEquals(
        "Hello", load(Script.fromFile(main).allowReading(folder)).call("word", String.class));
    assertThrows(EllipsisException.class, Script.fromFile(main)::load);
    assertThrows(UncheckedIOException.class, () -> Script.fromFile(folder.resolve("none.js")));
    assertThrows(UncheckedIOException.class, () -> Script.fromResource(getClass(), "none.js"));
  }

  @Test
  void aMissingExportIsFoundWhenBinding() {
    Script script = load("export const other = 1;");
    assertEquals(
        "The script does not export range, sum, which " + Later.class.getName() + " needs",
        assertThrows(IllegalArgumentException.class, () -> script.as(Later.class)).getMessage());
    assertThrows(IllegalArgumentException.class, () -> script.call("sum", int.class));
    assertThrows(IllegalArgumentException.class, () -> script.as(String.class));
  }

  @Test
  void aFailureWhileFindingAnExportIsTheScripts() {
    Script script = load("module.exports = new Proxy({}, { has() { throw new Error('trap'); } });");
    assertEquals("Error: trap", failure(script, "any").getMessage());
  }

  @Test
  void anInterfaceMayHaveFuturesVarargsAndTypeVariables() throws Exception {
    Script script =
        load(
            """
            export const range = async (count) => [...Array(count).keys()];
            export const sum = (...all) => all.reduce((a, b) => a + b);
            export const apply = Number;
            """);
    Later later = script.as(Later.class);
    assertEquals(List.of(0, 1), later.range(2).get());
    assertInstanceOf(
        EllipsisException.class,
        assertThrows(ExecutionException.class, later.range(-1)::get).getCause());
    assertEquals(6, later.sum(1, 2, 3));
    assertEquals(7L, script.as(Parser.class).apply("7"));
  }

  @Test
  void aCallWaitsForItsPromise() {

    Script script =
        load(
            Script.fromText(
                    """
                    export const timer = () => new Promise((done) => setTimeout(done, 2, 'timed'));
                    export const future = async (value) => await value + '!';
                    export const thenable = () => ({ then: (done) => done('then') });
                    export const callback = () => new Promise((done) => service.fetch(done));
                    """)
                .global("service", new Service()));
    assertEquals("timed", script.call("timer", String.class));
    CompletableFuture<String> late =
        new CompletableFuture<String>().completeOnTimeout("late", 30, TimeUnit.MILLISECONDS);
    assertEquals("late!", script.call("future", String.class, late));
    assertEquals("then", script.call("thenable", String.class));
    assertEquals("called back", script.call("callback", String.class));
  }

  @Test
  void aPromiseThatNothingCanSettleIsAnError() {
    assertEquals(
        "Error: The promise that the call returned can never be settled",
        failure(load("export const f = () => new Promise(() => {});"), "f").getMessage());
  }

  @Test
  void aSyntaxErrorNamesItsPlace() {
    EllipsisException failure =
        assertThrows(
            EllipsisException.class,
            Script.fromText("export const a = 1;\nlet b = ;").name("rules.js")::load);
    assertEquals(EllipsisException.Kind.SYNTAX, failure.kind());
    assertEquals("SyntaxError: Unexpected token ';' at rules.js:2:9", failure.getMessage());
  }

  @Test
  void aFailureHasTheJavaScriptStackAndTheCause() {
    IOException broken = new IOException("disk");
    Callable<Object> read =
        () -> {
          throw broken;
        };
    Script script =
        load(
            Script.fromText(
                    """
                    export function direct() { read(); }
                    export async function wrapped() {
                      try { read(); } catch (cause) { throw new TypeError('no data', { cause }); }
                    }
                    export function plain() { throw 'text'; }
                    """)
                .global("read", read));
    assertSame(broken, failure(script, "direct").getCause());
    EllipsisException wrapped = failure(script, "wrapped");
    assertEquals(EllipsisException.Kind.THROWN, wrapped.kind());
    assertEquals("TypeError: no data", wrapped.getMessage());
    assertTrue(wrapped.scriptStack().contains("wrapped (script.js:3:41)"), wrapped.scriptStack());
    assertEquals(3, wrapped.getStackTrace()[0].getLineNumber());
    assertSame(broken, wrapped.getCause().getCause());
    assertEquals("text", failure(script, "plain").getMessage());
  }

  @Test
  void aContextOutlivesAnErrorButNotAnExitOrUnfinishedWork() {
    Script script =
        load(
            """
            let calls = 0;
            export const count = () => ++calls;
            export const fail = () => { setTimeout(count, 1); throw new Error('plain'); };
            export const exit = () => process.exit(3);
            export const stray = () => { setTimeout(() => { throw new Error('stray'); }); setInterval(count, 5); };
            export const getter = () => ({ get a() { throw new RangeError('getter'); } });
            """);
    failure(script, "fail");
    assertEquals(2, script.call("count", int.class));
    assertEquals(EllipsisException.Kind.STOPPED, failure(script, "exit").kind());
    assertEquals(1, script.call("count", int.class));
    assertEquals("Error: stray", failure(script, "stray").getMessage());
    assertEquals(1, script.call("count", int.class));
    assertEquals("RangeError: getter", failure(script, "getter").getMessage());
  }

  @Test
  void closingStopsARunningCall() throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    Runnable start = started::countDown;
    Script script =
        load(
            Script.fromText("export const spin = () => { start(); for (;;); };")
                .global("start", start));
    CompletableFuture<EllipsisException> call =
        CompletableFuture.supplyAsync(() -> failure(script, "spin"));
    started.await();
    script.close();
    assertEquals(EllipsisException.Kind.STOPPED, call.get().kind());
    assertThrows(IllegalStateException.class, () -> script.call("spin", void.class));
  }

  @Test
  void badSettingsAreRefused() {
    ScriptBuilder builder = Script.fromText("");
    assertThrows(IllegalArgumentException.class, () -> builder.poolSize(0));
    assertThrows(IllegalArgumentException.class, () -> builder.timeLimit(Duration.ZERO));
    assertThrows(IllegalArgumentException.class, () -> builder.allocationLimit(-1));
  }
}
