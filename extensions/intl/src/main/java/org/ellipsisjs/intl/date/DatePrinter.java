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
import java.time.Instant;
import java.util.List;
import org.ellipsisjs.intl.service.FieldRegions;
import org.ellipsisjs.intl.service.IntlCache;
import org.ellipsisjs.intl.service.Lender;
import org.ellipsisjs.intl.service.TextPart;
import org.ellipsisjs.runtime.date.TimeValues;
import org.ellipsisjs.temporal.zone.TemporalZone;

/** Formats times by one pattern. Contexts and threads share it. */
final class DatePrinter {
  /** Node puts a plain space for it, since programs that read dates expect one. */
  private static final char NARROW_SPACE = '\u202f';

  private static final IntlCache<String, TimeZone> NAMED_ZONES = new IntlCache<>();

  private final String skeleton;
  private final boolean namesZone;
  private final DateParts types;
  private final Lender<SimpleDateFormat> formats;
  private final Lender<DateIntervalFormat> intervals;
  private final DayCalendar calendar;

  /** Nobody else may use the format. */
  DatePrinter(SimpleDateFormat format, ULocale locale, String calendarId) {
    format.applyPattern(DatePatterns.withCalendarYears(format.toPattern()));
 skeleton = DatePatterns.skeletonOf(format.toPattern());
    namesZone = !DateComponent.ZONE.within(skeleton).isEmpty();
    types = new DateParts(DayCalendar.hasEras(calendarId));
    calendar = new DayCalendar(calendarId,  locale);
    calendar.install(format, locale);
    formats = new Lender<>(format::clone);
    intervals = new Lender<>(() -> RangeEndFormat.rangesOf(format.toPattern(), locale, (DayCalendar) calendar.clone()));
  }

  String skeleton() {
    return skeleton;
  }

  /** https://tc39.es/ecma402/#sec-formatdatetime */
  String text(long time, TemporalZone zone) {
    return formats
        .use(
            format ->
                format.format(
                    set(format.getCalendar(), time, zone),
                    new StringBuffer(),
                    new FieldPosition(0)))
        .toString()
        .replace(NARROW_SPACE, ' ');
  }

  /** https://tc39.es/ecma402/#sec-partitiondatetimepattern */
  List<TextPart> parts(long time, TemporalZone zone) {
    AttributedCharacterIterator text =
        formats.use(
            format -> format.formatToCharacterIterator(set(format.getCalendar(), time, zone)));
    return FieldRegions.partsOf(text, DateParts::typeOf).stream()
        .map(
            part ->
                types.refine(
                    new TextPart(part.type(), part.value().replace(NARROW_SPACE, ' '), null)))
        .toList();
  }

  /** https://tc39.es/ecma402/#sec-partitiondatetimerangepattern */
  List<TextPart> rangeParts(long start, long end, TemporalZone zone) {
    Calendar first = set(calendar.clone(), start, zone);
    Calendar last = set(calendar.clone(), end, zone);
    if (!showsDifference(first, last)) {
      return parts(start, zone);
    }
    FormattedValue text = intervals.use(format -> format.formatToValue(first, last));
    List<TextPart> parts =
        FieldRegions.partsOf(text, DateParts::typeOf);
    return parts.stream().allMatch(part -> part.origin() == null)
        ? parts(start, zone)
        : parts.stream().map(types::refine).toList();
  }

  /** ICU4J makes a broken pattern for a range whose ends differ only in what is too small to show. */
  private boolean showsDifference(Calendar first, Calendar last) {
    int finest = finestTime();
return first.get(Calendar.JULIAN_DAY) != last.get(Calendar.JULIAN_DAY) || first.get(Calendar.MILLISECONDS_IN_DAY) / finest != last.get(Calendar.MILLISECONDS_IN_DAY) / finest;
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

  /** The offset is always the JDK's. ICU gets a zone only to name it. */
  private Calendar set(Calendar fields, long time, TemporalZone zone) {
    int offset = zone.offsetAt(Instant.ofEpochMilli(time)) * TimeValues.MS_PER_SECOND;
    if (namesZone) {
      fields.setTimeZone(zoneToName(zone, time, offset));
    }
    fields.setTimeInMillis(namesZone ? time : time + offset);
    return fields;
  }

  /** Where ICU's rules are not the JDK's, its name would be of another offset, so there is none. */
  private static TimeZone zoneToName(TemporalZone zone, long time, int offset) {
    if (zone.named() == null && offset == 0) {
      return NAMED_ZONES.get("GMT", TimeZone::getFrozenTimeZone);
    }
    if (zone.named() != null) {
      TimeZone named = NAMED_ZONES.get(zone.id(), TimeZone::getFrozenTimeZone);
      if (named.getOffset(time) == offset && !named.getID().equals(TimeZone.UNKNOWN_ZONE_ID)) {
        return named;
      }
    }
    return new SimpleTimeZone(offset, "Offset");
  }
}
