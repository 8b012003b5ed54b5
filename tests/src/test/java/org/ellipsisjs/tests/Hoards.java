package org.ellipsisjs.tests;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;

/** Fills a small heap from scripts that have no limit, beside one that must not notice. */
final class Hoards {
  static final List<String> SCRIPTS =
      List.of(
          "const kept = []; export function run() { kept.push(new Array(20000).fill(0.5)); }",
          "var kept; function run() { for (let i = 0; i < 1000; i++) kept = { kept }; }",
          "function run() { for (let list; ; ) list = { list }; }",
          "function run() { const map = new Map(); for (let i = 0; ; i++) map.set(i, 'x' + i); }",
          "const kept = []; function run() { try { kept.push(new Uint8Array(1e5)); } catch {} }");

  private Hoards() {}

  public static void main(String[] args) throws Exception {
    AtomicBoolean done = new AtomicBoolean();
    try (Script calm =
            Script.fromText("let calls = 0; export const next = () => [++calls].pop()")
                .poolSize(1)
                .load();
        Script spinner =
            Script.fromText("export function spin() { for (;;); }")
                .timeLimit(Duration.ofMillis(100))
                .load()) {
      CompletableFuture<?> bystander = CompletableFuture.runAsync(() -> count(calm, done));
      for (String text : SCRIPTS) {
        try (Script hoarder = Script.fromText(text).load()) {
          System.out.println(untilStopped(hoarder, "run"));
        }
      }
      try (Script atOnce =
          Script.fromText("function run() { return 'x'.repeat(5e8).toUpperCase(); }").load()) {
        System.out.println(untilStopped(atOnce, "run"));
      }
      ScriptEngine engine = new ScriptEngineManager().getEngineByName("ellipsis");
      try {
        engine.eval("var kept = []; for (;;) kept.push({});");
      } catch (ScriptException stopped) {
        System.out.println("STOPPED " + stopped.getMessage().replaceFirst(" in <eval>.*", ""));
      }
      System.out.println(engine.eval("new Uint8Array(3e7).length", engine.createBindings()));
      System.out.println(untilStopped(spinner, "spin"));
      done.set(true);
      bystander.get();
    }
  }

  private static void count(Script calm, AtomicBoolean done) {
    for (int expected = 1; !done.get(); expected++) {
      if (!Integer.valueOf(expected).equals(calm.call("next", int.class))) {
        throw new AssertionError("The bystander lost its state");
      }
    }
  }

  static String untilStopped(Script script, String export) {
    while (true) {
      try {
        script.call(export, void.class);
      } catch (EllipsisException stopped) {
        return stopped.kind() + " " + stopped.getMessage();
      }
    }
  }
}
