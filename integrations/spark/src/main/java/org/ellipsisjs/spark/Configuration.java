package org.ellipsisjs.spark;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.ellipsisjs.spark.internal.Definition;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Seq;

/**
 * Reads {@code spark.ellipsis.function.NAME.OPTION}, and {@code spark.ellipsis.OPTION}, which holds
 * for each function that does not say otherwise.
 */
final class Configuration {
  static final String PREFIX = "spark.ellipsis.";

  /** One SQL function. */
  record SqlFunction(String name, SparkScript script, String export, DataType returns) {
    Expression expression(Seq<Expression> columns) {
      return script.definition().expression(name, export, returns, columns);
    }
  }

  /** Reads an option's value, and gives what it does to a script. */
  private interface Parser {
    UnaryOperator<SparkScript> parse(String value);
  }

  private static final Pattern KEY =
      Pattern.compile(Pattern.quote(PREFIX) + "(?:function\\.(\\w+)\\.)?(\\w+)");

  private static final List<String> SOURCES = List.of("text", "script", "folder", "resources");

  private static final Map<String, Parser> OPTIONS =
      new TreeMap<>(
          Map.ofEntries(
              flag("longsAsBigInts", SparkScript::longsAsBigInts),
              flag("decimalsAsStrings", SparkScript::decimalsAsStrings),
              flag("temporal", SparkScript::temporal),
              flag("keepErrors", SparkScript::keepErrors),
              flag("nondeterministic", SparkScript::nondeterministic),
              flag("allowAllAccess", script -> script.configure(to -> to.allowAllAccess())),
              setting("timeLimit", Configuration::time, time -> to -> to.timeLimit(time)),
              setting("loadTimeLimit", Configuration::time, time -> to -> to.loadTimeLimit(time)),
              setting("memoryLimit", Configuration::size, size -> to -> to.memoryLimit(size)),
              setting(
                  "allocationLimit", Configuration::size, size -> to -> to.allocationLimit(size)),
              setting("outputLimit", Configuration::size, size -> to -> to.outputLimit(size)),
              setting("stackLimit", Configuration::count, depth -> to -> to.stackLimit(depth))));

  private final Map<String, String> keys;

  /** By the keys that describe it, so that functions of one script read it once. */
  private final Map<List<String>, SparkScript> scripts = new HashMap<>();

  private Configuration(Map<String, String> keys) {
    this.keys = keys;
  }

  /** Throws an IllegalArgumentException that names the key at fault. */
  static List<SqlFunction> read(Map<String, String> keys) {
    SortedSet<String> known = new TreeSet<>(OPTIONS.keySet());
    known.addAll(SOURCES);
    known.addAll(Set.of("export", "returns"));
    Map<String, String> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String key : new TreeSet<>(keys.keySet())) {
      Matcher parts = KEY.matcher(key);
      if (!parts.matches() || !known.contains(parts.group(2))) {
        throw new IllegalArgumentException(
            "%s is unknown. A key is %sfunction.NAME.OPTION or %sOPTION, with one of %s"
                .formatted(key, PREFIX, PREFIX, known));
      }
      String name = parts.group(1);
      if (name != null && !names.computeIfAbsent(name, first -> first).equals(name)) {
        throw new IllegalArgumentException(key + " differs only in case from " + names.get(name));
      }
      Parser parser = OPTIONS.get(parts.group(2));
      if (parser != null) {
        UnaryOperator<SparkScript> unused =
            blaming(key, () -> parser.parse(Objects.requireNonNull(keys.get(key))));
      }
    }
    if (names.isEmpty() && !keys.isEmpty()) {
      throw new IllegalArgumentException(
          "%s applies to no function. Set %sfunction.NAME.returns"
              .formatted(new TreeSet<>(keys.keySet()).first(), PREFIX));
    }
    return names.keySet().stream().map(new Configuration(keys)::function).toList();
  }

  private SqlFunction function(String name) {
    String returns = keyOf(name, "returns");
    if (returns == null) {
      throw new IllegalArgumentException(own(name, "returns") + " is missing");
    }
    DataType type = blaming(returns, () -> Definition.resultType(valueOf(returns)));
    SparkScript script = script(name);
    for (Map.Entry<String, Parser> option : OPTIONS.entrySet()) {
      String key = keyOf(name, option.getKey());
      if (key != null) {
        script = option.getValue().parse(valueOf(key)).apply(script);
      }
    }
    String export = keyOf(name, "export");
    return new SqlFunction(name, script, export == null ? name : valueOf(export), type);
  }

  private SparkScript script(String name) {
    Map<String, String> source = new TreeMap<>();
    // A function's own text or folder puts aside the shared source, but not the script's name.
    boolean hasText = keys.containsKey(own(name, "text"));
    boolean hasPlace =
        keys.containsKey(own(name, "folder")) || keys.containsKey(own(name, "resources"));
    boolean hasScript = keys.containsKey(own(name, "script"));
    for (String part : SOURCES) {
      String key = keyOf(name, part);
      boolean putAside =
          hasText
              || (part.equals("text") ? hasPlace || hasScript : hasPlace && !part.equals("script"));
      if (key != null && (!putAside || key.equals(own(name, part)))) {
        source.put(part, key);
      }
    }
    List<String> used = new ArrayList<>(source.values());
    String blamed = used.isEmpty() ? own(name, "script") : String.join(" with ", used);
    source.replaceAll((part, key) -> valueOf(key));
    return scripts.computeIfAbsent(used, absent -> blaming(blamed, () -> open(source)));
  }

  private static SparkScript open(Map<String, String> source) {
    String text = source.get("text");
    String script = source.get("script");
    String folder = source.get("folder");
    String resources = source.get("resources");
    if (text != null && source.size() == 1) {
      return SparkScript.fromText(text);
    } else if (script != null && source.size() == 1) {
      return SparkScript.fromFile(Path.of(script));
    } else if (script != null && folder != null && source.size() == 2) {
      return SparkScript.fromFolder(Path.of(folder), script);
    } else if (script != null && resources != null && source.size() == 2) {
      return SparkScript.fromResources(
          Thread.currentThread().getContextClassLoader(), resources, script);
    }
    throw new IllegalArgumentException(
        "a function needs text, or script, or script with one of folder and resources");
  }

  private static String own(String name, String option) {
    return PREFIX + "function." + name + "." + option;
  }

  private @Nullable String keyOf(String name, String option) {
    if (keys.containsKey(own(name, option))) {
      return own(name, option);
    }
    return keys.containsKey(PREFIX + option) ? PREFIX + option : null;
  }

  private String valueOf(String key) {
    return Objects.requireNonNull(keys.get(key));
  }

  private static <T> T blaming(String key, Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException | UncheckedIOException e) {
      throw new IllegalArgumentException(key + ": " + e.getMessage(), e);
    }
  }

  private static Map.Entry<String, Parser> flag(String name, UnaryOperator<SparkScript> change) {
    return Map.entry(
        name,
        value -> {
          if (!value.matches("(?i)true|false")) {
            throw new IllegalArgumentException('"' + value + "\" is neither true nor false");
          }
          return Boolean.parseBoolean(value) ? change : UnaryOperator.identity();
        });
  }

  private static <T> Map.Entry<String, Parser> setting(
      String name, Function<String, T> reader, Function<T, SparkScript.Configurer> configurer) {
    return Map.entry(
        name,
        value -> {
          SparkScript.Configurer change = configurer.apply(reader.apply(value));
          return script -> script.configure(change);
        });
  }

  private static Duration time(String value) {
    require(value, "(ms|s|m|min|h|d)", "a time such as 500ms or 2s");
    return Duration.ofMillis(JavaUtils.timeStringAsMs(value));
  }

  private static long size(String value) {
    require(value, "(b|[kmg]b?)?", "a size such as 64m");
    return JavaUtils.byteStringAsBytes(value);
  }

  private static int count(String value) {
    require(value, "", "a positive number");
    return Integer.parseInt(value);
  }

  private static void require(String value, String unit, String what) {
    if (!value.matches("(?i)[1-9]\\d*" + unit)) {
      throw new IllegalArgumentException('"' + value + "\" is not " + what);
    }
  }
}
