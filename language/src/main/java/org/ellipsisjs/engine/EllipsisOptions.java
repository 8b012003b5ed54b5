package org.ellipsisjs.engine;

import com.oracle.truffle.api.Option;
import com.oracle.truffle.api.TruffleOptions;
import java.math.BigInteger;
import java.util.IllformedLocaleException;
import java.util.Locale;
import org.ellipsisjs.runtime.limit.Limits;
import org.ellipsisjs.runtime.realm.DefaultLocale;
import org.ellipsisjs.runtime.realm.SharedState;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.graalvm.options.OptionValues;

/** The language's polyglot options. */
@Option.Group(EllipsisLanguage.ID)
final class EllipsisOptions {
  @Option(
      name = "fast-paths",
      help = "Use the guarded fast paths. Without them the results are the same, only slower.",
      category = OptionCategory.EXPERT,
      stability = OptionStability.STABLE)
  static final OptionKey<Boolean> FAST_PATHS = new OptionKey<>(true);

  @Option(
      name = "compile-threshold",
      help =
          "The calls before a function is compiled to JVM bytecode. 0 is before its first call, and"
              + " a negative number is never. The default is never where Graal compiles.",
      usageSyntax = "<calls>",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE)
  static final OptionKey<Integer> COMPILE_THRESHOLD = new OptionKey<>(400);

  @Option(
      name = "graal-delay",
      help = "How long Graal, if it is there, waits before it compiles the first function.",
      usageSyntax = "<milliseconds>",
      category = OptionCategory.EXPERT,
      stability = OptionStability.STABLE)
  static final OptionKey<Integer> GRAAL_DELAY = new OptionKey<>(0);

  @Option(
      name = "forced-escapes",
      help = "For tests: a seed, other than 0, for the places where compiled code gives up.",
      usageSyntax = "<seed>",
      category = OptionCategory.INTERNAL,
      stability = OptionStability.STABLE)
  static final OptionKey<Long> FORCED_ESCAPES = new OptionKey<>(0L);

  @Option(
      name = "can-block",
      help = "Allow Atomics.wait to block the thread.",
      category = OptionCategory.EXPERT,
      stability = OptionStability.STABLE)
  static final OptionKey<Boolean> CAN_BLOCK = new OptionKey<>(true);

  @Option(
      name = "network-imports",
      help = "Allow modules to be imported from HTTP and HTTPS URLs.",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE)
  static final OptionKey<Boolean> NETWORK_IMPORTS = new OptionKey<>(false);

  @Option(
      name = "locale",
      help = "The locale of Intl and the toLocale methods, where a script names none.",
      usageSyntax = "<language tag>",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE)
  static final OptionKey<String> LOCALE =
      new OptionKey<>(
          DefaultLocale.US_ENGLISH,
          new org.graalvm.options.OptionType<>("tag", EllipsisOptions::parseLocale));

  @Option(
      name = "tz",
      help = "The time zone, written as in the variable TZ, in place of the context's own.",
      usageSyntax = "<zone>",
      category = OptionCategory.EXPERT,
      stability = OptionStability.STABLE)
  static final OptionKey<String> TZ = new OptionKey<>("");

  @Option(
      name = "source-maps",
      help = "Show the places in stack traces as the code's source maps have them.",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE)
  static final OptionKey<Boolean> SOURCE_MAPS = new OptionKey<>(false);

  @Option(
      name = "test262",
      help = "Define the globals that the test262 suite needs.",
      category = OptionCategory.INTERNAL,
      stability = OptionStability.STABLE)
  static final OptionKey<Boolean> TEST262 = new OptionKey<>(false);

  @Option(
      name = "explain",
      help =
          "When the context closes, report what each rest, arguments, spread and apply site did.",
      usageSyntax = "off|text|json",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE)
  static final OptionKey<Explain> EXPLAIN =
      new OptionKey<>(Explain.OFF, new org.graalvm.options.OptionType<>("form", Explain::parse));

  @Option(
      name = "explain-output",
      help = "The file for that report, in place of the error stream.",
      usageSyntax = "<path>",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE)
  static final OptionKey<String> EXPLAIN_OUTPUT = new OptionKey<>("");

  @Option(
      name = "time-limit",
      help = "The wall time that one call may take, waiting included. 0 is no limit.",
      usageSyntax = "<milliseconds>",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE)
  static final OptionKey<Long> TIME_LIMIT = limit("time");

  @Option(
      name = "allocation-limit",
      help = "What one call may allocate, whether or not it keeps it. 0 is no limit.",
      usageSyntax = "<bytes>",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE)
  static final OptionKey<Long> ALLOCATION_LIMIT = limit("allocation");

  @Option(
      name = "stack-limit",
      help = "How deep one call may nest functions. 0 is no limit.",
      usageSyntax = "<frames>",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE)
  static final OptionKey<Long> STACK_LIMIT = limit("stack");

  @Option(
      name = "output-limit",
      help = "What one call may write to the output and error streams. 0 is no limit.",
      usageSyntax = "<bytes>",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE)
  static final OptionKey<Long> OUTPUT_LIMIT = limit("output");

  @Option(
      name = "memory-limit",
      help = "What the context may keep alive, from call to call too. 0 is no limit.",
      usageSyntax = "<bytes>",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE)
  static final OptionKey<Long> MEMORY_LIMIT = limit("memory");

  enum Explain {
    OFF,
    TEXT,
    JSON;

    static Explain parse(String form) {
      return switch (form) {
        case "off" -> OFF;
        case "text" -> TEXT;
        case "json" -> JSON;
        default -> throw new IllegalArgumentException("ellipsis.explain must be off, text or json");
      };
    }
  }

  private EllipsisOptions() {}

  static boolean explains(OptionValues options) {
    return options.get(EXPLAIN) != Explain.OFF;
  }

  /** Negative if nothing is compiled to bytecode. */
  static int compileThreshold(OptionValues options) {
    int threshold = options.get(COMPILE_THRESHOLD);
    if (!options.hasBeenSet(COMPILE_THRESHOLD)) {
      threshold = SharedState.hasGraal() || TruffleOptions.AOT ? -1 : threshold;
    } else if (TruffleOptions.AOT && threshold >= 0) {
      throw new IllegalArgumentException(
          "The option ellipsis.compile-threshold needs a JVM: the native binary loads no bytecode.");
    }
    // The report is about what the nodes do, so they run everything.
    return explains(options) ? -1 : threshold;
  }

  static Limits limits(OptionValues options) {
    return new Limits(
        options.get(TIME_LIMIT),
        options.get(ALLOCATION_LIMIT),
        options.get(STACK_LIMIT),
        options.get(OUTPUT_LIMIT),
        options.get(MEMORY_LIMIT));
  }

  private static OptionKey<Long> limit(String what) {
    return new OptionKey<>(
        0L, new org.graalvm.options.OptionType<>("amount", text -> parseAmount(what, text)));
  }

  private static long parseAmount(String what, String text) {
    if (!text.matches("[0-9]+")) {
      throw new IllegalArgumentException(
          "ellipsis." + what + "-limit must be a whole number, 0 or more, not '" + text + "'");
    }
    return new BigInteger(text).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
  }

  private static String parseLocale(String tag) {
    try {
      Locale locale = new Locale.Builder().setLanguageTag(tag).build();
      if (!tag.isEmpty() && !locale.toLanguageTag().startsWith("x-")) {
        return locale.toLanguageTag();
      }
    } catch (IllformedLocaleException malformed) {
      // The message below names the option.
    }
    throw new IllegalArgumentException(
        "ellipsis.locale must be a language tag such as de-DE, not '" + tag + "'");
  }
}
