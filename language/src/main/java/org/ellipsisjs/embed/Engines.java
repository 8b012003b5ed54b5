package org.ellipsisjs.embed;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.ellipsisjs.runtime.realm.Unpinned;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;

/**
 * Makes the polyglot engines of {@code Script} and {@code javax.script}, in a JVM that others
 * share.
 */
public final class Engines {
  private static final String LANGUAGE = "ellipsis";
  private static final String PREFIX = "polyglot.";
  private static final Set<String> OWN_GROUPS = Set.of(LANGUAGE, "engine", "compiler", "log");

  /** Truffle reads these itself, and refuses them as options. */
  private static final Set<String> NOT_OPTIONS =
      Set.of("engine.AllowExperimentalOptions", "engine.resourcePath", "engine.userResourceCache");

  private static final String ATTACH_FAILURE = "polyglotimpl.AttachLibraryFailureAction";

  private static boolean hasStarted;

  private Engines() {}

  /** Truffle's first engine adds a shutdown hook, which is a thread. */
  public static Engine create() {
    startTruffle();
    return Unpinned.create(Engines::build);
  }

  /**
   * For before anything else uses Truffle. Only one class loader can have its native library, and
   * any other gets a long warning that Graal is unavailable. The bytecode tier needs neither, and
   * {@code Jit} tells which is in use.
   */
  public static synchronized void startTruffle() {
    if (hasStarted) {
      return;
    }
    hasStarted = true;
    Preloader.start();
    if (System.getProperty(ATTACH_FAILURE) != null) {
      return;
    }
    System.setProperty(ATTACH_FAILURE, "ignore");
    try {
      // Making a source finds the languages, and so loads the library.
      Source unused = Source.newBuilder(LANGUAGE, "", "").buildLiteral();
    } finally {
      System.clearProperty(ATTACH_FAILURE);
    }
  }

  private static Engine build() {
    return builder()
        // Calls from virtual threads work, and the option that says so is experimental.
        .allowExperimentalOptions(true)
        .option("engine.WarnVirtualThreadSupport", "false")
        .options(optionsFromProperties())
        .option("engine.WarnInterpreterOnly", "false")
        .build();
  }

  private static Engine.Builder builder() {
    return Engine.newBuilder(LANGUAGE).useSystemProperties(false);
  }

  /** Truffle would refuse to start for a property that is meant for a language that it lacks. */
  private static Map<String, String> optionsFromProperties() {
    Map<String, String> options = new HashMap<>();
    for (String name : System.getProperties().stringPropertyNames()) {
      String value = name.startsWith(PREFIX) ? System.getProperty(name) : null;
      if (value != null
          && NOT_OPTIONS.stream().noneMatch(option -> name.startsWith(option, PREFIX.length()))) {
        options.put(name.substring(PREFIX.length()), value);
      }
    }
    if (!options.keySet().stream().map(Engines::groupOf).allMatch(OWN_GROUPS::contains)) {
      Set<String> known = new HashSet<>(OWN_GROUPS);
      try (Engine bare = builder().option("engine.WarnInterpreterOnly", "false").build()) {
        known.addAll(bare.getInstruments().keySet());
      }
      options.keySet().removeIf(option -> !known.contains(groupOf(option)));
    }
    return options;
  }

  /** For {@code log.js.level} it is {@code js}. */
  private static String groupOf(String option) {
    String[] parts = option.split("\\.", -1);
    return parts[0].equals("log") && parts.length > 2 ? parts[1] : parts[0];
  }
}
