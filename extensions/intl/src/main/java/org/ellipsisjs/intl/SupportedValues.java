package org.ellipsisjs.intl;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.CurrencyDisplayNames;
import com.ibm.icu.util.ULocale;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import org.ellipsisjs.intl.locale.LocalePreferences;
import org.ellipsisjs.intl.locale.NumberingSystems;
import org.ellipsisjs.intl.locale.PrimaryZones;
import org.ellipsisjs.intl.number.NumberStyle;
import org.ellipsisjs.runtime.error.Errors;

/** The lists of {@code Intl.supportedValuesOf}. */
final class SupportedValues {
  private SupportedValues() {}

  /** https://tc39.es/ecma402/#sec-intl.supportedvaluesof */
  static Set<String> of(String key) {
    return new TreeSet<>(
        switch (key) {
          case "calendar" -> LocalePreferences.CALENDARS;
          case "collation" ->
              LocalePreferences.collationNames(Collator.getKeywordValues("collation"));
          case "currency" -> currencies();
          case "numberingSystem" -> NumberingSystems.names();
          case "timeZone" -> PrimaryZones.all();
          case "unit" -> NumberStyle.UNITS;
          default -> throw Errors.rangeError("Invalid key : %s", key);
        });
  }

  /** Those that have a name in English. */
  private static Collection<String> currencies() {
    return CurrencyDisplayNames.getInstance(ULocale.ENGLISH).nameMap().values();
  }
}
