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

  /** With fewer, the compilers' threads take their time from the program. */
  private static final int CORES_TO_SPARE = 4;

  /** About what Graal takes to make up for its own start. On a JVM it has to be compiled first. */
  private static final String GRAAL_DELAY_MILLIS =
      System.getProperty("org.graalvm.nativeimage.imagecode") == null ? "4000" : "1000";

  private Engines() {}

  static Context open(Context.Builder builder, Map<String, String> options) throws LaunchException {
    Map<String, String> effective = new HashMap<>(options);
    // The sampler finds functions by their call targets, which the bytecode tier goes round.
    if (switchesJitOff(options) || GraalTools.samples(options)) {
      effective.putIfAbsent(THRESHOLD, "-1");
    }
    // Whoever sets one of Truffle's options expects the compiler to do as that says.
    if (Runtime.getRuntime().availableProcessors() < CORES_TO_SPARE && !tunesTruffle(options)) {
      effective.putIfAbsent("ellipsis.graal-delay", GRAAL_DELAY_MILLIS);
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

  private static boolean tunesTruffle(Map<String, String> options) {
    for (String name : options.keySet()) {
      if (name.startsWith("engine.") || name.startsWith("compiler.")) {
        return true;
      }
    }
    return false;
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
