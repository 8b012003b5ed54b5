package org.ellipsisjs.intl.locale;

import com.ibm.icu.util.ULocale;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * https://unicode.org/reports/tr35/#Unicode_locale_identifier, with each subtag in its usual case.
 * An absent script or region is empty.
 *
 * @param extensions the text after each singleton, that of private use included
 */
public record LanguageTag(
    String language,
    String script,
    String region,
    List<String> variants,
    Map<Character, String> extensions) {

  /** The tag with no extensions. */
  public String baseName() {
    StringBuilder text = new StringBuilder(language);
    if (!script.isEmpty()) {
      text.append('-').append(script);
    }
    if (!region.isEmpty()) {
      text.append('-').append(region);
    }
    for (String variant : variants) {
      text.append('-').append(variant);
    }
    return text.toString();
  }

  UnicodeExtension unicode() {
    return UnicodeExtension.parse(extensions.getOrDefault('u', ""));
  }

  /** The value of a key of the Unicode extension, which is empty for "true". Null if absent. */
  @Nullable String keyword(String key) {
    return extensions.containsKey('u') ? unicode().keywords().get(key) : null;
  }

  /** Empty text removes the extension. */
  LanguageTag withExtension(char singleton, String text) {
    Map<Character, String> changed = new HashMap<>(extensions);
    if (text.isEmpty()) {
      changed.remove(singleton);
    } else {
      changed.put(singleton, text);
    }
    return new LanguageTag(language, script, region, variants, changed);
  }

  /** The language, script and region alone. */
  ULocale toIcu() {
    return new ULocale(icuId());
  }

  public String icuId() {
    return (language.equals("und") ? "" : language)
        + (script.isEmpty() ? "" : "_" + script)
        + (region.isEmpty() ? "" : "_" + region);
  }

  /** Takes the language, script and region of the other. */
  private LanguageTag withSubtagsOf(ULocale other) {
    String newLanguage = other.getLanguage().isEmpty() ? "und" : other.getLanguage();
    return new LanguageTag(
        newLanguage, other.getScript(), other.getCountry(), variants, extensions);
  }

  /** https://unicode.org/reports/tr35/#Likely_Subtags */
  LanguageTag maximize() {
    return withSubtagsOf(ULocale.addLikelySubtags(toIcu()));
  }

  LanguageTag minimize() {
    return withSubtagsOf(ULocale.minimizeSubtags(maximize().toIcu()));
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(baseName());
    extensions.keySet().stream()
        .sorted(Comparator.comparingInt(singleton -> singleton == 'x' ? 'z' + 1 : singleton))
        .forEach(key -> text.append('-').append(key).append('-').append(extensions.get(key)));
    return text.toString();
  }
}
