package org.ellipsisjs.launcher;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.graalvm.polyglot.Context;

/** The locale and the time zone that the environment asks for, read as Node reads them. */
final class RegionalSettings {
  private RegionalSettings() {}

  /** Options on the command line come later, and win. */
  static void apply(Context.Builder builder, Map<String, String> environment) {
    String zone = environment.get("TZ");
    if (zone != null) {
      builder.option("ellipsis.tz", zone);
    }
    for (String variable : List.of("LC_ALL", "LC_MESSAGES", "LANG")) {
      String value = environment.getOrDefault(variable, "");
      if (!value.isEmpty()) {
        if (!value.equals("C") && !value.startsWith("C.") && !value.equals("POSIX")) {
          builder.option("ellipsis.locale", tagOf(value));
        }
        return;
      }
    }
  }

  /** The value is as in "ca_ES.UTF-8@valencia". What is malformed in it is left out. */
  private static String tagOf(String value) {
    int at = value.indexOf('@');
    String name = at < 0 ? value : value.substring(0, at);
    int dot = name.indexOf('.');
    String tag = (dot < 0 ? name : name.substring(0, dot)).replace('_', '-');
    return Locale.forLanguageTag(at < 0 ? tag : tag + "-" + value.substring(at + 1))
        .stripExtensions()
        .toLanguageTag();
  }
}
