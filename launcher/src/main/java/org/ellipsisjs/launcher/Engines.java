package org.ellipsisjs.launcher;

import java.util.HashMap;
import java.util.Map;
import org.ellipsisjs.Jit;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Language;

/** Applies the command line's polyglot options, on runtimes with Graal and without. */
final class Engines {
  private static final String COMPILATION = "engine.Compilation";

  private static final String THRESHOLD = "ellipsis.compile-threshold";

  private Engines() {}

  static Context open(Context.Builder builder, Map<String, String> options) throws LaunchException {
    Map<String, String> effective = new HashMap<>(options);
    // The sampler finds functions by their call targets, which the bytecode tier goes round.
    if (switchesJitOff(options) || GraalTools.samples(options)) {
      effective.putIfAbsent(THRESHOLD, "-1");
    }
    // A runtime without Graal does not know the option.
    if (switchesJitOff(options) && !runtimeHasGraal()) {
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

  static String version(Map<String, String> options) throws LaunchException {
    Context.Builder builder =
        Context.newBuilder()
            .allowExperimentalOptions(true)
            .option("engine.WarnInterpreterOnly", "false");
    try (Context context = open(builder, options)) {
      Language language = context.getEngine().getLanguages().get(Launcher.LANGUAGE);
      if (language == null) {
        throw new IllegalStateException("The language is on neither the class nor the module path");
      }
      String jit =
          switch (Jit.of(context)) {
            case BYTECODE -> "bytecode JIT on";
            case GRAAL -> switchesJitOff(options) ? "JIT off" : "Graal JIT on";
            case NONE -> "JIT off";
          };
      return "Ellipsis %s (Java %s, %s)"
          .formatted(language.getVersion(), System.getProperty("java.version"), jit);
    }
  }

  private static boolean switchesJitOff(Map<String, String> options) {
    return "false".equals(options.get(COMPILATION));
  }

  private static boolean runtimeHasGraal() {
    try (Engine engine = quietEngine()) {
      return hasGraal(engine);
    }
  }

  private static boolean hasGraal(Engine engine) {
    return engine.getOptions().get(COMPILATION) != null;
  }

  private static Engine quietEngine() {
    return Engine.newBuilder().option("engine.WarnInterpreterOnly", "false").build();
  }
}
