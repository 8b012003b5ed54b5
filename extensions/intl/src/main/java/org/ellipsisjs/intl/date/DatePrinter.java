package org.ellipsisjs.intl.date;

import com.ibm.icu.text.DateIntervalFormat;
import com.ibm.icu.text.FormattedValue;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.SimpleTimeZone;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.text.AttributedCharacterIterator;
import java.text.FieldPosition;
import java.text.Format;
import java.time.Instant;
import java.util.List;
import org.ellipsisjs.intl.service.FieldRegions;
import org.ellipsisjs.intl.service.IntlCache;
import org.ellipsisjs.intl.service.Lender;
import org.ellipsisjs.intl.service.TextPart;
import org.ellipsisjs.runtime.date.TimeValues;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.temporal.zone.TemporalZone;
import org.jspecify.annotations.Nullable;

/** Formats times by one pattern. Contexts and threads share it. */
final class DatePrinter {
  private static final IntlCache<String, TimeZone> NAMED_ZONES = new IntlCache<>();

  private final String pattern;
  private final String skeleton;
  private final boolean namesZone;
  private final DateParts types;
  private final DayCalendar calendar;
  private final Lender<SimpleDateFormat> formats;
  private final Lender<DateIntervalFormat> ranges;
  private final @Nullable FieldTables tables;

  /** Nobody else may use the format. */
  DatePrinter(SimpleDateFormat format, ULocale locale, String calendarId) {
    pattern = DatePatterns.withCalendarYears(format.toPattern());
    skeleton = DatePatterns.skeletonOf(pattern);
    namesZone = !DateComponent.ZONE.within(skeleton).isEmpty();
    types = new DateParts(DayCalendar.hasEras(calendarId));
    calendar = new DayCalendar(calendarId, locale);
    format.applyPattern(pattern);
    calendar.install(format, locale);
    // Spark puts its older ICU first, whose clone returns an Object.
    formats = new Lender<>(() -> (SimpleDateFormat) ((Format) format).clone());
    ranges =
        new Lender<>(
            () -> RangeEndFormat.rangesOf(pattern, locale, (DayCalendar) calendar.clone()));
    tables =
        calendar.isGregorian() && Agent.current().shared().fastPaths()
            ? FieldTables.of(withPlainSpaces(pattern), this::fieldText)
            : null;
  }

  String skeleton() {
    return skeleton;
  }

  /** https://tc39.es/ecma402/#sec-formatdatetime */
  String text(long time, TemporalZone zone) {
    long localTime = time + offsetAt(time, zone);
    return tables != null && FieldTables.covers(localTime)
        ? tables.text(localTime)
        : formats.use(format -> print(format, time, zone));
  }

  /** https://tc39.es/ecma402/#sec-partitiondatetimepattern */
  List<TextPart> parts(long time, TemporalZone zone) {
    long localTime = time + offsetAt(time, zone);
    if (tables != null && FieldTables.covers(localTime)) {
      return tables.parts(localTime);
    }
    AttributedCharacterIterator text =
        formats.use(
            format -> format.formatToCharacterIterator(set(format.getCalendar(), time, zone)));
    return FieldRegions.partsOf(text, DateParts::typeOf).stream()
        .map(part -> types.refine(new TextPart(part.type(), withPlainSpaces(part.value()), null)))
        .toList();
  }

  /** https://tc39.es/ecma402/#sec-partitiondatetimerangepattern */
  List<TextPart> rangeParts(long start, long end, TemporalZone zone) {
    Calendar first = set(calendar.clone(), start, zone);
    Calendar last = set(calendar.clone(), end, zone);
    if (!mayShowDifference(first, last)) {
      return parts(start, zone);
    }
    FormattedValue text = ranges.use(format -> format.formatToValue(first, last));
    List<TextPart> parts = FieldRegions.partsOf(text, DateParts::typeOf);
    return parts.stream().allMatch(part -> part.origin() == null)
        ? parts(start, zone)
        : parts.stream().map(types::refine).toList();
  }

  @SuppressWarnings("JdkObsolete") // ICU takes no StringBuilder.
  private String print(SimpleDateFormat format, long time, TemporalZone zone) {
    Calendar fields = set(format.getCalendar(), time, zone);
    return withPlainSpaces(
        format.format(fields, new StringBuffer(), new FieldPosition(0)).toString());
  }

  private String fieldText(String field, long localTime) {
    return formats.use(
        format -> {
          format.applyPattern(field);
          String text = print(format, localTime, TemporalZone.UTC);
          format.applyPattern(pattern);
          return text;
        });
  }

  /** Node has no narrow space in a single date, since programs that read dates expect none. */
  private static String withPlainSpaces(String text) {
    return text.replace('\u202f', ' ');
  }

  /** ICU4J makes a broken pattern for ends that differ only in what is too small to show. */
  private boolean mayShowDifference(Calendar first, Calendar last) {
    int unit = finestTime();
    return first.get(Calendar.JULIAN_DAY) != last.get(Calendar.JULIAN_DAY)
        || first.get(Calendar.MILLISECONDS_IN_DAY) / unit
            != last.get(Calendar.MILLISECONDS_IN_DAY) / unit;
  }

  /** The smallest unit of time that may show, in milliseconds. */
  private int finestTime() {
    if (skeleton.contains("S")) {
      return 1;
    } else if (skeleton.contains("s")) {
      return TimeValues.MS_PER_SECOND;
    }
    return skeleton.contains("m") ? TimeValues.MS_PER_MINUTE : TimeValues.MS_PER_HOUR;
  }

  private static int offsetAt(long time, TemporalZone zone) {
    return zone.offsetAt(Instant.ofEpochMilli(time)) * TimeValues.MS_PER_SECOND;
  }

  /** The offset is always the JDK's. ICU gets a zone only to name it. */
  private Calendar set(Calendar fields, long time, TemporalZone zone) {
    int offset = offsetAt(time, zone);
    if (namesZone) {
      fields.setTimeZone(zoneToName(zone, time, offset));
    }
    fields.setTimeInMillis(namesZone ? time : time + offset);
    return fields;
  }

  /** Where ICU's rules are not the JDK's, its name would be of another offset, so there is none. */
  private static TimeZone zoneToName(TemporalZone zone, long time, int offset) {
    if (zone.named() != null || offset == 0) {
      TimeZone named =
          NAMED_ZONES.get(zone.named() != null ? zone.id() : "GMT", TimeZone::getFrozenTimeZone);
      if (named.getOffset(time) == offset && !named.getID().equals(TimeZone.UNKNOWN_ZONE_ID)) {
        return named;
      }
    }
    return new SimpleTimeZone(offset, "Offset");
  }
}
