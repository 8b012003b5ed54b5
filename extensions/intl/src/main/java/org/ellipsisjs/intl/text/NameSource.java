package org.ellipsisjs.intl.text;

import com.ibm.icu.text.CurrencyDisplayNames;
import com.ibm.icu.text.DateTimePatternGenerator;
import com.ibm.icu.text.DisplayContext;
import com.ibm.icu.text.LocaleDisplayNames;
import com.ibm.icu.util.ULocale;
import java.util.Map;
import java.util.Objects;
import org.ellipsisjs.intl.locale.ResolvedLocale;
import org.ellipsisjs.intl.service.IntlCache;
import org.jspecify.annotations.Nullable;

/** Finds the names of languages, regions and the like, in one locale and style. */
record NameSource(ResolvedLocale locale, String style, String fallback, String languageDisplay) {
  /** The fields of a date, with their numbers in ICU. */
  static final Map<String, Integer> FIELDS =
      Map.ofEntries(
          Map.entry("era", DateTimePatternGenerator.ERA),
          Map.entry("year", DateTimePatternGenerator.YEAR),
          Map.entry("quarter", DateTimePatternGenerator.QUARTER),
          Map.entry("month", DateTimePatternGenerator.MONTH),
          Map.entry("weekOfYear", DateTimePatternGenerator.WEEK_OF_YEAR),
          Map.entry("weekday", DateTimePatternGenerator.WEEKDAY),
          Map.entry("day", DateTimePatternGenerator.DAY),
          Map.entry("dayPeriod", DateTimePatternGenerator.DAYPERIOD),
          Map.entry("hour", DateTimePatternGenerator.HOUR),
          Map.entry("minute", DateTimePatternGenerator.MINUTE),
          Map.entry("second", DateTimePatternGenerator.SECOND),
          Map.entry("timeZoneName", DateTimePatternGenerator.ZONE));

  private static final IntlCache<NameSource, LocaleDisplayNames> NAMES = new IntlCache<>();

  boolean showsCodes() {
    return fallback.equals("code");
  }

  /** The code is canonical. Null if it has no name. */
  @Nullable String nameOf(String type, String code) {
    LocaleDisplayNames names = NAMES.get(this, NameSource::open);
    return switch (type) {
      case "language" -> names.localeDisplayName(ULocale.forLanguageTag(code));
      case "region" -> names.regionDisplayName(code);
      case "script" -> names.scriptDisplayName(code);
      case "currency" -> currencyName(code);
      case "calendar" -> calendarName(names, code);
      default -> fieldName(Objects.requireNonNull(FIELDS.get(code)));
    };
  }

  private LocaleDisplayNames open() {
    return LocaleDisplayNames.getInstance(
        locale.toIcu(),
        style.equals("long") ? DisplayContext.LENGTH_FULL : DisplayContext.LENGTH_SHORT,
        languageDisplay.equals("dialect")
            ? DisplayContext.DIALECT_NAMES
            : DisplayContext.STANDARD_NAMES,
        showsCodes() ? DisplayContext.SUBSTITUTE : DisplayContext.NO_SUBSTITUTE);
  }

  private static @Nullable String calendarName(LocaleDisplayNames names, String code) {
    String icuName =
        code.equals("gregory") || code.equals("ethioaa") ? ULocale.toLegacyType("ca", code) : code;
    String name = names.keyValueDisplayName("calendar", icuName);
    return icuName.equals(name) ? null : name;
  }

  private @Nullable String currencyName(String code) {
    CurrencyDisplayNames names = CurrencyDisplayNames.getInstance(locale.toIcu(), true);
    if (names == null) {
      return null;
    }
    String narrow = style.equals("narrow") ? names.getNarrowSymbol(code) : null;
    if (narrow != null) {
      return narrow;
    }
    return style.equals("long") ? names.getName(code) : names.getSymbol(code);
  }

  private String fieldName(int field) {
    return DateTimePatternGenerator.getInstance(locale.toIcu())
        .getFieldDisplayName(
            field,
            switch (style) {
              case "long" -> DateTimePatternGenerator.DisplayWidth.WIDE;
              case "short" -> DateTimePatternGenerator.DisplayWidth.ABBREVIATED;
              default -> DateTimePatternGenerator.DisplayWidth.NARROW;
            });
  }
}
