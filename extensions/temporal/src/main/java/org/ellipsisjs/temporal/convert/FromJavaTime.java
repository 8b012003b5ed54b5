package org.ellipsisjs.temporal.convert;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Set;
import org.ellipsisjs.runtime.date.Zone;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.spi.JavaTimeReader;
import org.ellipsisjs.temporal.calendar.GregorianMonths;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;
import org.ellipsisjs.temporal.iso.DurationFields;
import org.ellipsisjs.temporal.iso.InternalDuration;
import org.ellipsisjs.temporal.iso.TemporalUnit;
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

/** Makes Temporal's objects of the values of {@code java.time}. */
public final class FromJavaTime implements JavaTimeReader {
  private static final Set<Class<?>> CLASSES =
      Set.of(
          Instant.class,
          ZonedDateTime.class,
          OffsetDateTime.class,
          LocalDate.class,
          LocalTime.class,
          LocalDateTime.class,
          YearMonth.class,
          MonthDay.class,
          Duration.class,
          Period.class);

  /** A leap year, so that every month and day is in it. */
  private static final int REFERENCE_YEAR = 1972;

  public static final FromJavaTime READER = new FromJavaTime();

  private FromJavaTime() {}

  /** An argument as it is, unless it is such a value that the script holds by reference. */
  static Object orSame(Object item) {
    Object host = item instanceof ForeignObject object ? object.host() : null;
    return host != null && READER.reads(host.getClass()) ? READER.read(host) : item;
  }

  @Override
  public boolean reads(Class<?> type) {
    return CLASSES.contains(type);
  }

  @Override
  public TemporalObject read(Object value) {
    TemporalCalendar iso = GregorianMonths.ISO;
    if (value instanceof LocalDate date) {
      return JsPlainDate.of(date, iso);
    } else if (value instanceof Instant instant) {
      return JsInstant.of(instant);
    } else if (value instanceof LocalDateTime dateTime) {
      return JsPlainDateTime.of(dateTime, iso);
    } else if (value instanceof LocalTime time) {
      return JsPlainTime.of(time);
    } else if (value instanceof ZonedDateTime zoned) {
      return JsZonedDateTime.of(zoned.toInstant(), zoneOf(zoned.getZone()), iso);
    } else if (value instanceof OffsetDateTime fixed) {
      return read(fixed.toZonedDateTime());
    } else if (value instanceof YearMonth month) {
      return JsPlainYearMonth.of(month.atDay(1), iso);
    } else if (value instanceof MonthDay day) {
      return JsPlainMonthDay.of(day.atYear(REFERENCE_YEAR), iso);
    } else if (value instanceof Period period) {
      return JsDuration.of(
          DurationFields.of(period.getYears(), period.getMonths(), 0, period.getDays()));
    }
    InternalDuration time = InternalDuration.of(DurationFields.checkTime((Duration) value));
    return JsDuration.of(DurationFields.balance(time, TemporalUnit.HOUR));
  }

  private static TemporalZone zoneOf(ZoneId zone) {
    Zone named = zone instanceof ZoneOffset ? null : Zone.named(zone.getId());
    return TemporalZone.of(named != null ? named : Zone.of(zone));
  }
}
