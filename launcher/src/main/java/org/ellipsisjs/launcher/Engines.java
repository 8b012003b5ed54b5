package org.ellipsisjs.launcher;

import java.util.HashMap;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Language;

/** Applies the command line's polyglot options, on runtimes with a JIT and without. */
final class Engines {
  private static final String COMPILATION = "engine.Compilation";

  private Engines() {}

  static Context open(Context.Builder builder, Map<String, String> options) throws LaunchException {
    Map<String, String> effective = new HashMap<>(options);
    // A runtime without a JIT does not know the option, but already does as it asks.
    if (switchesJitOff(options) && !runtimeHasJit()) {
      effective.remove(COMPILATION);
    }
    try {
      return builder.options(effective).build();
    } catch (IllegalArgumentException badOption) {
      try (Engine engine = quietEngine()) {
        GraalTools.refuseIfAbsent(options, engine.getInstruments());
      }
      throw LaunchException.usage(String.valueOf(badOption.getMessage()));
    }
  }

  static String version(Map<String, String> options) {
    try (Engine engine = quietEngine()) {
      Language language = engine.getLanguages().get(Launcher.LANGUAGE);
      if (language == null) {
        throw new IllegalStateException("The language is on neither the class nor the module path");
      }
      boolean jit = hasJit(engine) && !switchesJitOff(options);
      return "Ellipsis %s (Java %s, JIT %s)"
          .formatted(language.getVersion(), System.getProperty("java.version"), jit ? "on" : "off");
    }
  }

  private static boolean switchesJitOff(Map<String, String> options) {
    return "false".equals(options.get(COMPILATION));
  }

  private static boolean runtimeHasJit() {
    try (Engine engine = quietEngine()) {
      return hasJit(engine);
    }
  }

  private static boolean hasJit(Engine engine) {
    return engine.getOptions().get(COMPILATION) != null;
  }

  private static Engine quietEngine() {
    return Engine.newBuilder().option("engine.WarnInterpreterOnly", "false").build();
  }
}
