package org.ellipsisjs.temporal.value;

import java.time.Instant;
import java.time.MonthDay;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import org.ellipsisjs.temporal.iso.DateDuration;
import org.ellipsisjs.temporal.iso.InternalDuration;
import org.ellipsisjs.temporal.zone.TemporalZone;
import org.jspecify.annotations.Nullable;

/** Makes the values of {@code java.time} of Temporal's. Those have only the ISO calendar. */
final class ToJavaTime {
  private ToJavaTime() {}

  /** Null if the type cannot hold the value. */
  static @Nullable Object as(TemporalObject value, Class<?> type) {
    for (Object form : formsOf(value)) {
      if (type.isInstance(form)) {
        return form;
      }
    }
    return type == Date.class && as(value, Instant.class) instanceof Instant instant
        ? Date.from(instant)
        : null;
  }

  /** The nearest comes first. */
  private static List<Object> formsOf(TemporalObject value) {
    if (value instanceof JsPlainDate date) {
      return List.of(date.isoDate());
    } else if (value instanceof JsInstant instant) {
      return List.of(instant.instant());
    } else if (value instanceof JsPlainDateTime dateTime) {
      return List.of(dateTime.dateTime());
    } else if (value instanceof JsPlainTime time) {
      return List.of(time.time());
    } else if (value instanceof JsZonedDateTime zoned) {
      return formsOf(zoned.instant(), zoned.zone());
    } else if (value instanceof JsDuration duration) {
      return formsOf(duration.fields().toInternal());
    }
    CalendarObject part = (CalendarObject) value;
    if (!part.calendar().isIso()) {
      return List.of();
    }
    return List.of(
        part instanceof JsPlainYearMonth
            ? YearMonth.from(part.isoDate())
            : MonthDay.from(part.isoDate()));
  }

  private static List<Object> formsOf(Instant instant, TemporalZone zone) {
    ZoneId named = zone.named();
    if (named == null && Math.abs(zone.fixedSeconds()) > ZoneOffset.MAX.getTotalSeconds()) {
      return List.of(instant);
    }
    ZonedDateTime zoned =
        instant.atZone(named != null ? named : ZoneOffset.ofTotalSeconds(zone.fixedSeconds()));
    return List.of(zoned, zoned.toOffsetDateTime(), instant);
  }

  /** A day counts as 24 hours, as it does wherever Temporal has no starting point. */
  private static List<Object> formsOf(InternalDuration duration) {
    DateDuration date = duration.date();
    long years = date.years();
    long months = date.months();
    long days = 7 * date.weeks() + date.days();
    List<Object> forms = new ArrayList<>();
    if (date.withDays(0).isZero()) {
      forms.add(duration.timeWithDays());
    }
    boolean fits = years == (int) years && months == (int) months && days == (int) days;
    if (fits && duration.time().isZero()) {
      forms.add(days == 0 ? forms.size() : 0, Period.of((int) years, (int) months, (int) days));
    }
    return forms;
  }
}
