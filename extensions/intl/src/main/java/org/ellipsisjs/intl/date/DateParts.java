package org.ellipsisjs.intl.date;

import com.ibm.icu.text.DateFormat;
import java.text.Format;
import java.util.Map;
import org.ellipsisjs.intl.service.OnDemand;
import org.ellipsisjs.intl.service.TextPart;
import org.jspecify.annotations.Nullable;

/** The types of the parts of a date. */
record DateParts(boolean hasEras) {
  private static final OnDemand<Map<Format.Field, String>> TYPES = new OnDemand<>(DateParts::types);

  /** Null for a field that is no part of a date. */
  static @Nullable String typeOf(Format.Field field) {
    return TYPES.get().get(field);
  }

  /** ICU has one field for a year's number and for its name in a cycle. */
  TextPart refine(TextPart part) {
    return !hasEras
            && part.type().equals("year")
            && !part.value().codePoints().allMatch(Character::isDigit)
        ? new TextPart("yearName", part.value(), part.origin())
        : part;
  }

  @SuppressWarnings("deprecation") // ICU marks the field of the related year as internal.
  private static Map<Format.Field, String> types() {
    return Map.ofEntries(
        Map.entry(DateFormat.Field.ERA, "era"),
        Map.entry(DateFormat.Field.YEAR, "year"),
        Map.entry(DateFormat.Field.YEAR_WOY, "year"),
        Map.entry(DateFormat.Field.EXTENDED_YEAR, "year"),
        Map.entry(DateFormat.Field.RELATED_YEAR, "relatedYear"),
        Map.entry(DateFormat.Field.MONTH, "month"),
        Map.entry(DateFormat.Field.DAY_OF_MONTH, "day"),
        Map.entry(DateFormat.Field.DAY_OF_WEEK, "weekday"),
        Map.entry(DateFormat.Field.DOW_LOCAL, "weekday"),
        Map.entry(DateFormat.Field.AM_PM, "dayPeriod"),
        Map.entry(DateFormat.Field.AM_PM_MIDNIGHT_NOON, "dayPeriod"),
        Map.entry(DateFormat.Field.FLEXIBLE_DAY_PERIOD, "dayPeriod"),
        Map.entry(DateFormat.Field.HOUR0, "hour"),
        Map.entry(DateFormat.Field.HOUR1, "hour"),
        Map.entry(DateFormat.Field.HOUR_OF_DAY0, "hour"),
        Map.entry(DateFormat.Field.HOUR_OF_DAY1, "hour"),
        Map.entry(DateFormat.Field.MINUTE, "minute"),
        Map.entry(DateFormat.Field.SECOND, "second"),
        Map.entry(DateFormat.Field.MILLISECOND, "fractionalSecond"),
        Map.entry(DateFormat.Field.TIME_ZONE, "timeZoneName"));
  }
}
