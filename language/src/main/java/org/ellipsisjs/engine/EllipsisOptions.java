package org.ellipsisjs.engine;

import com.oracle.truffle.api.Option;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;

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
      name = "can-block",
      help = "Allow Atomics.wait to block the thread.",
      category = OptionCategory.EXPERT,
      stability = OptionStability.STABLE)
  static final OptionKey<Boolean> CAN_BLOCK = new OptionKey<>(true);

  @Option(
      name = "test262",
      help = "Define the globals that the test262 suite needs.",
      category = OptionCategory.INTERNAL,
      stability = OptionStability.STABLE)
  static final OptionKey<Boolean> TEST262 = new OptionKey<>(false);

  private EllipsisOptions() {}
}
