package org.ellipsisjs.tests;

import java.util.function.UnaryOperator;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;
import org.graalvm.polyglot.Context;

/**
 * The ways in which a script meets Java, with all of it granted. Each must give the same results.
 */
enum Crossing {
  POLYGLOT,
  SCRIPT_GENERAL,
  SCRIPT_DIRECT,
  SCRIPT_COMPILED,
  JAVAX_GENERAL,
  JAVAX_COMPILED;

  /** Runs global scripts. */
  interface Session extends AutoCloseable {
    /** The text of the script's value, or of what it throws. */
    String run(String code);

    @Override
    default void close() {}
  }

  private static final String THRESHOLD = "polyglot.ellipsis.compile-threshold";
  private static final String RUN =
      "function run(code) { try { return String((0, eval)(code)); } catch (e) { return String(e); } }";

  Session open() {
    return switch (this) {
      case POLYGLOT -> polyglot();
      case SCRIPT_GENERAL -> script(-1, ScriptBuilder::allowAllAccess);
      case SCRIPT_DIRECT -> script(100_000, ScriptBuilder::allowAllAccess);
      case SCRIPT_COMPILED -> script(4, ScriptBuilder::allowAllAccess);
      case JAVAX_GENERAL -> javax(-1);
      case JAVAX_COMPILED -> javax(4);
    };
  }

  private static Session polyglot() {
    Context context = Embedded.builder().allowAllAccess(true).build();
    context.eval(Embedded.LANGUAGE, RUN);
    return new Session() {
      @Override
      public String run(String code) {
        return context.getBindings(Embedded.LANGUAGE).invokeMember("run", code).asString();
      }

      @Override
      public void close() {
        context.close();
      }
    };
  }

  /** A negative threshold leaves every use of Java to interop. */
  static Session script(int threshold, UnaryOperator<ScriptBuilder> grants) {
    Script script = grants.apply(withThreshold(Script.fromText(RUN), threshold)).load();
    return new Session() {
      @Override
      public String run(String code) {
        return String.valueOf(script.call("run", String.class, code));
      }

      @Override
      public void close() {
        script.close();
      }
    };
  }

  static ScriptBuilder withThreshold(ScriptBuilder builder, int threshold) {
    return builder.configure(
        context -> context.option("ellipsis.compile-threshold", String.valueOf(threshold)));
  }

  static ScriptEngine engine(int threshold) {
    return engine("ellipsis", threshold);
  }

  static ScriptEngine engine(String name, int threshold) {
    System.setProperty(THRESHOLD, String.valueOf(threshold));
    try {
      return new ScriptEngineManager().getEngineByName(name);
    } finally {
      System.clearProperty(THRESHOLD);
    }
  }

  private static Session javax(int threshold) {
    ScriptEngine engine = engine(threshold);
    return code -> {
      try {
        engine.eval(RUN);
        return (String) ((Invocable) engine).invokeFunction("run", code);
      } catch (ScriptException | NoSuchMethodException e) {
        throw new AssertionError(e);
      }
    };
  }

  /**
   * A script that runs a function's body often enough to compile it, and gives each distinct
   * outcome.
   */
  static String repeated(String body) {
    return """
        (() => {
          const outcomes = new Set();
          function once() { %s }
          for (let i = 0; i < 12; i++) {
            try { outcomes.add(String(once())); } catch (e) { outcomes.add(String(e)); }
          }
          return [...outcomes].join(' | ');
        })()"""
        .formatted(body);
  }
}
