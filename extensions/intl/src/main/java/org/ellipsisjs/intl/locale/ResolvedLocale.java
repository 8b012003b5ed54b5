package org.ellipsisjs.intl.locale;

import com.ibm.icu.util.ULocale;
import org.jspecify.annotations.Nullable;

/**
 * The result of https://tc39.es/ecma402/#sec-resolvelocale
 *
 * @param tag what {@code resolvedOptions} shows
 * @param chosenDigits the numbering system, or null for the locale's own
 */
public record ResolvedLocale(String tag, String dataLocale, @Nullable String chosenDigits) {
  public ULocale toIcu() {
    ULocale locale = ULocale.forLanguageTag(dataLocale);
    return chosenDigits == null ? locale : locale.setKeywordValue("numbers", chosenDigits);
  }

  public String numberingSystem() {
    return chosenDigits != null ? chosenDigits : NumberingSystems.defaultOf(toIcu());
  }
}
