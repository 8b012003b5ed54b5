package org.ellipsisjs.launcher;

import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code --memory-limit}, which is the language's memory limit. */
final class MemoryFlag {
  static final String OPTION = "ellipsis.memory-limit";

  private MemoryFlag() {}

  /** The option's value for a word such as {@code --memory-limit=64m}. */
  static String bytes(String word) throws LaunchException {
    Matcher parts =
        Pattern.compile("--memory-limit=0*([1-9]\\d*)(?:([kmg])(?:i?b)?)?")
            .matcher(word.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw LaunchException.usage(
          "--memory-limit requires a positive size, as in --memory-limit=512k, 64m or 2g");
    }
    int power = parts.group(2) == null ? 0 : "kmg".indexOf(parts.group(2)) + 1;
    return new BigInteger(parts.group(1)).shiftLeft(10 * power).toString();
  }
}
