package org.ellipsisjs.launcher;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.polyglot.PolyglotException;

/** {@code --timeout}, which is the language's time limit. */
final class Timeout {
  static final String OPTION = "ellipsis.time-limit";

  /** The exit status when a limit stops the program. The {@code timeout} command has the same. */
  static final int STATUS = 124;

  private Timeout() {}

  /** The option's value for a word such as {@code --timeout=1.5s}. */
  static String milliseconds(String word) throws LaunchException {
    Matcher parts = Pattern.compile("--timeout=(\\d{1,12}(?:\\.\\d+)?)(ms|s|m|h|)").matcher(word);
    if (!parts.matches() || new BigDecimal(parts.group(1)).signum() == 0) {
      throw LaunchException.usage(
          "--timeout requires a positive duration, as in --timeout=500ms, 10s, 2m or 1h");
    }
    int unit = Map.of("s", 1000, "m", 60_000, "h", 3_600_000).getOrDefault(parts.group(2), 1);
    return new BigDecimal(parts.group(1))
        .multiply(BigDecimal.valueOf(unit))
        .setScale(0, RoundingMode.UP)
        .toPlainString();
  }

  static boolean isLimit(PolyglotException failure) {
    return failure.isCancelled() && failure.isResourceExhausted();
  }
}
