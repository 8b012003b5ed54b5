package org.ellipsisjs.intl.date;

import java.time.Instant;
import java.time.ZoneOffset;
import org.ellipsisjs.runtime.date.TimeValues;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.temporal.value.CalendarObject;
import org.ellipsisjs.temporal.value.JsDuration;
import org.ellipsisjs.temporal.value.JsInstant;
import org.ellipsisjs.temporal.value.JsPlainDate;
import org.ellipsisjs.temporal.value.JsPlainDateTime;
import org.ellipsisjs.temporal.value.JsPlainMonthDay;
import org.ellipsisjs.temporal.value.JsPlainTime;
import org.ellipsisjs.temporal.value.JsPlainYearMonth;
import org.ellipsisjs.temporal.value.JsZonedDateTime;
import org.ellipsisjs.temporal.value.TemporalObject;
import org.ellipsisjs.temporal.zone.TemporalZone;

/**
 * https://tc39.es/proposal-temporal/#sec-temporal-handledatetimevalue
 *
 * @param time milliseconds since 1970, with a plain value taken to be in UTC
 */
record DateValue(DateKind kind, long time) {
  /** https://tc39.es/proposal-temporal/#sec-todatetimeformattable */
  static Object toFormattable(Object value) {
    return value instanceof TemporalObject && !(value instanceof JsDuration)
        ? value
        : Conversions.toNumber(value);
  }

  /** For a result of {@link #toFormattable}. */
  static DateKind kindOf(Object value) {
    if (value instanceof JsInstant) {
      return DateKind.INSTANT;
    } else if (value instanceof JsZonedDateTime) {
      return DateKind.ZONED_DATE_TIME;
    } else if (value instanceof JsPlainDateTime) {
      return DateKind.PLAIN_DATE_TIME;
    } else if (value instanceof JsPlainDate) {
      return DateKind.PLAIN_DATE;
    } else if (value instanceof JsPlainYearMonth) {
      return DateKind.PLAIN_YEAR_MONTH;
    } else if (value instanceof JsPlainMonthDay) {
      return DateKind.PLAIN_MONTH_DAY;
    }
    return value instanceof JsPlainTime ? DateKind.PLAIN_TIME : DateKind.TIME_VALUE;
  }

  /** Takes a result of {@link #toFormattable}, and the calendar of the format. */
  static DateValue of(Object value, String calendar) {
    DateKind kind = kindOf(value);
    if (value instanceof CalendarObject dated && !dated.calendar().id().equals(calendar)) {
      // A whole date of the ISO calendar can be shown in any other.
      if (!dated.calendar().isIso()
          || kind == DateKind.PLAIN_YEAR_MONTH
          || kind == DateKind.PLAIN_MONTH_DAY) {
        throw Errors.rangeError(
            "Mismatched calendars: the value has %s and the format has %s",
            dated.calendar().id(), calendar);
      }
    }
    return new DateValue(kind, instantOf(value).toEpochMilli());
  }

  private static Instant instantOf(Object value) {
    if (value instanceof JsInstant exact) {
      return exact.instant();
    } else if (value instanceof JsZonedDateTime zoned) {
      return zoned.instant();
    } else if (value instanceof JsPlainDateTime plain) {
      return plain.dateTime().toInstant(ZoneOffset.UTC);
    } else if (value instanceof CalendarObject dated) {
      return dated.isoDate().atStartOfDay().toInstant(ZoneOffset.UTC);
    } else if (value instanceof JsPlainTime plain) {
      return Instant.EPOCH.plusNanos(plain.time().toNanoOfDay());
    }
    double time = TimeValues.timeClip((Double) value);
    if (Double.isNaN(time)) {
      throw Errors.rangeError("Invalid time value");
    }
    return Instant.ofEpochMilli((long) time);
  }

  /** The zone in which its time is shown by a format that has this one. */
  TemporalZone zone(TemporalZone ofFormat) {
    return kind.isPlain() ? TemporalZone.UTC : ofFormat;
  }
}
