package org.ellipsisjs.intl.locale;

import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.ellipsisjs.intl.service.IntlOptions;
import org.ellipsisjs.runtime.error.Errors;
import org.jspecify.annotations.Nullable;

/** The locale that was found, while https://tc39.es/ecma402/#sec-resolvelocale settles its keys. */
public final class LocaleMatch {
  private final String found;
  private final String dataLocale;
  private final LanguageTag requested;
  private final SortedMap<String, String> kept = new TreeMap<>();

  LocaleMatch(String found, String dataLocale, LanguageTag requested) {
    this.found = found;
    this.dataLocale = dataLocale;
    this.requested = requested;
  }

  /** An option that stands for a key, such as "calendar". Null if it is absent. */
  public static @Nullable String typeOption(IntlOptions options, String name) {
    String value = options.string(name);
    if (value != null && !Subtags.isType(value)) {
      throw Errors.rangeError("Invalid %s : %s", name, value);
    }
    return value;
  }

  /** The tag of the locale whose data is used, with no keys. */
  public String dataLocale() {
    return dataLocale;
  }

  /**
   * The option if it is supported, or else what the tag asked for if that is. Null leaves it to the
   * locale. The resolved tag keeps the key only where its value was taken.
   */
  public @Nullable String resolve(
      String key, @Nullable String option, Predicate<String> isSupported) {
    String asked = requested.keyword(key);
    String value = asked != null && isSupported.test(orTrue(asked)) ? orTrue(asked) : null;
    if (option != null) {
      String wanted = orTrue(TagAliases.canonicalValue(key, Subtags.lower(option)));
      if (!wanted.equals(value) && isSupported.test(wanted)) {
        return wanted;
      }
    }
    if (value != null) {
      kept.put(key, asked);
    }
    return value;
  }

  private static String orTrue(String value) {
    return value.isEmpty() ? "true" : value;
  }

  /** Settles the key "nu", which must be the last. */
  public ResolvedLocale withNumberingSystem(@Nullable String option) {
    return finish(resolve("nu", option, NumberingSystems::isSupported));
  }

  public ResolvedLocale finish() {
    return finish(null);
  }

  private ResolvedLocale finish(@Nullable String numberingSystem) {
    String tag = kept.isEmpty() ? found : found + "-u-" + new UnicodeExtension(Set.of(), kept);
    return new ResolvedLocale(tag, dataLocale, numberingSystem);
  }
}
