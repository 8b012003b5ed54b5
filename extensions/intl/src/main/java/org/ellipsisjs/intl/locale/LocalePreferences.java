package org.ellipsisjs.intl.locale;

import com.ibm.icu.text.Collator;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.UResourceBundle;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a locale prefers, where its tag does not say. */
public final class LocalePreferences {
  /** https://tc39.es/proposal-intl-era-monthcode/#table-calendar-types */
  public static final List<String> CALENDARS =
      List.of(
          ("buddhist chinese coptic dangi ethioaa ethiopic gregory hebrew indian islamic-civil "
                  + "islamic-tbla islamic-umalqura iso8601 japanese persian roc")
              .split(" ", -1));

  public static final List<String> HOUR_CYCLES = List.of("h11", "h12", "h23", "h24");

  /** The letter of each hour cycle in a date pattern. */
  public static final String HOUR_LETTERS = "KhHk";

  public static final List<String> CASE_FIRSTS = List.of("upper", "lower", "false");

  private static final String WORLD = "001";

  private LocalePreferences() {}

  /** The most usual is first. */
  static List<String> calendars(LanguageTag tag) {
    return Arrays.stream(ofRegion("calendarPreferenceData", tag).getStringArray())
        .map(name -> ULocale.toUnicodeLocaleType("ca", name))
        .filter(CALENDARS::contains)
        .toList();
  }

  public static String calendar(String dataLocale) {
    return calendars(tagOf(dataLocale)).get(0);
  }

  public static String hourCycle(String dataLocale) {
    return hourCycle(tagOf(dataLocale));
  }

  static String hourCycle(LanguageTag tag) {
    return HOUR_CYCLES.get(HOUR_LETTERS.indexOf(timeData(tag).get("preferred").getString()));
  }

  /** "h11" where noon is 0 o'clock, and otherwise "h12". */
  public static String twelveHourCycle(String dataLocale) {
    UResourceBundle allowed = timeData(tagOf(dataLocale)).get("allowed");
    return allowed.getType() == UResourceBundle.ARRAY
            && Arrays.asList(allowed.getStringArray()).contains("K")
        ? "h11"
        : "h12";
  }

  /** Sorted, and without those that a script cannot ask for. */
  public static List<String> collations(ULocale locale) {
    return collationNames(Collator.getKeywordValuesForLocale("collation", locale, false));
  }

  public static List<String> collationNames(String[] icuNames) {
    return Arrays.stream(icuNames)
        .map(name -> ULocale.toUnicodeLocaleType("co", name))
        .filter(name -> name != null && !name.equals("standard") && !name.equals("search"))
        .sorted()
        .toList();
  }

  /** The first day, the least days of a first week, and the weekend's start and end. */
  static Calendar.WeekData week(LanguageTag tag) {
    return Calendar.getWeekDataForRegion(region(tag));
  }

  /** The root locale has the customs of the world, and not those of its likely region. */
  private static LanguageTag tagOf(String dataLocale) {
    return RequestedLocale.of(dataLocale.equals("und") ? "und-" + WORLD : dataLocale).tag();
  }

  private static UResourceBundle timeData(LanguageTag tag) {
    UResourceBundle ofLanguage =
        IcuTables.find("supplementalData", "timeData", tag.language() + "_" + region(tag));
    return ofLanguage != null ? ofLanguage : ofRegion("timeData", tag);
  }

  private static UResourceBundle ofRegion(String table, LanguageTag tag) {
    UResourceBundle item = IcuTables.find("supplementalData", table, region(tag));
    return item != null
        ? item
        : Objects.requireNonNull(IcuTables.find("supplementalData", table, WORLD));
  }

  /** https://tc39.es/ecma402/#sec-regionpreference */
  private static String region(LanguageTag tag) {
    String override = regionOfSubdivision(tag.keyword("rg"));
    if (IcuTables.find("supplementalData", "timeData", override) != null) {
      return override;
    }
    String region = tag.region().isEmpty() ? regionOfSubdivision(tag.keyword("sd")) : tag.region();
    if (region.isEmpty()) {
      region = tag.maximize().region();
    }
    return region.isEmpty() ? WORLD : region;
  }

  /** Empty if there is none. */
  private static String regionOfSubdivision(@Nullable String code) {
    if (code == null || !Subtags.isAlphanumeric(code, 3, 7)) {
      return "";
    }
    String region = code.substring(0, Subtags.isDigit(code.charAt(0)) ? 3 : 2);
    return Subtags.isRegion(region) ? RequestedLocale.canonicalRegion(region) : "";
  }
}
