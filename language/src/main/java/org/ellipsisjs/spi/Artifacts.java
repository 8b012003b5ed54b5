package org.ellipsisjs.spi;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.ellipsisjs.runtime.error.JsException;
import org.jspecify.annotations.Nullable;

/**
 * Tells a user which artifact has what a script lacks. The list in {@code artifacts.properties}
 * only serves such messages: an extension works without being on it.
 */
public final class Artifacts {
  /** The kinds of name on the list. */
  public enum Part {
    GLOBAL,
    MODULE,
    /** The library files whose paths start with the name. */
    FOLDER,
    /** What Java code of the core asks for. */
    FEATURE
  }

  private static final String GROUP = "org.ellipsisjs:";
  private static final Map<Part, Map<String, String>> LISTED = read();

  private Artifacts() {}

  /** Null if the name is not on the list. */
  public static @Nullable String of(Part part, String name) {
    Map<String, String> artifacts = LISTED.getOrDefault(part, Map.of());
    if (part != Part.FOLDER) {
      return artifacts.get(name);
    }
    return artifacts.keySet().stream()
        .filter(name::startsWith)
        .max(Comparator.comparingInt(String::length))
        .map(artifacts::get)
        .orElse(null);
  }

  /** A sentence that says that {@code what} cannot be done without the part. */
  public static String explain(String what, Part part, String name) {
    String artifact = of(part, name);
    return what + " needs " + (artifact == null ? "an extension" : "the artifact " + artifact);
  }

  /** The same as an error for the script. */
  public static JsException missing(String what, Part part, String name) {
    return HostErrors.error("ERR_MISSING_EXTENSION", "%s", explain(what, part, name));
  }

  private static Map<Part, Map<String, String>> read() {
    Properties list = new Properties();
    try (InputStream in = Artifacts.class.getResourceAsStream("artifacts.properties")) {
      list.load(Objects.requireNonNull(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<Part, Map<String, String>> listed = new EnumMap<>(Part.class);
    for (String key : list.stringPropertyNames()) {
      int dot = key.indexOf('.');
      Part part = Part.valueOf(key.substring(dot + 1).toUpperCase(Locale.ROOT));
      for (String name : list.getProperty(key).split(" +", -1)) {
        listed
            .computeIfAbsent(part, unused -> new HashMap<>())
            .put(name, GROUP + key.substring(0, dot));
      }
    }
    return listed;
  }
}
