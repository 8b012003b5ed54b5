package org.ellipsisjs.launcher;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code --cpusampler}, {@code --inspect} and {@code --inspect-brk}, as polyglot options. */
final class GraalTools {
  private static final String SAMPLER = "cpusampler";
  private static final String INSPECTOR = "inspect";
  private static final String DEFAULT_PORT = "9229";
  private static final int LAST_PORT = 65_535;

  private GraalTools() {}

  static boolean isOption(String name) {
    return name.equals("--cpusampler") || name.equals("--inspect") || name.equals("--inspect-brk");
  }

  static void add(String name, String word, Map<String, String> options) throws LaunchException {
    String value = word.equals(name) ? null : word.substring(name.length() + 1);
    if (name.equals("--cpusampler")) {
      options.put(SAMPLER, value == null ? "true" : value);
      return;
    }
    // Whoever reaches the inspector can run any code as this user.
    Matcher address =
        Pattern.compile("(?:(?:localhost|127\\.0\\.0\\.1):)?(\\d{1,5})")
            .matcher(value == null ? DEFAULT_PORT : value);
    if (!address.matches() || Integer.parseInt(address.group(1)) > LAST_PORT) {
      throw LaunchException.usage(
          name + " listens only on the loopback address: give a port, as in " + name + "=9229");
    }
    // Given only a port, the inspector takes the loopback address.
    options.put(INSPECTOR, address.group(1));
    options.put("inspect.Suspend", Boolean.toString(name.equals("--inspect-brk")));
  }

  static boolean samples(Map<String, String> options) {
    return options.containsKey(SAMPLER);
  }

  /** Explains a refused option if it is that of a tool which this build lacks. */
  static void refuseIfAbsent(Map<String, String> options, Map<String, ?> instruments)
      throws LaunchException {
    for (String tool : new String[] {SAMPLER, INSPECTOR}) {
      if (options.containsKey(tool) && !instruments.containsKey(tool)) {
        throw LaunchException.usage(
            "--" + tool + " is not in this build; use the ellipsis script, which runs on a JVM");
      }
    }
  }
}
