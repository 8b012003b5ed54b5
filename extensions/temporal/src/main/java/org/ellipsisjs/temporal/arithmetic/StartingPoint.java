package org.ellipsisjs.temporal.arithmetic;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.ellipsisjs.temporal.calendar.DateArithmetic;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;
import org.ellipsisjs.temporal.iso.DateDuration;
import org.ellipsisjs.temporal.iso.DurationFields;
import org.ellipsisjs.temporal.iso.InternalDuration;
import org.ellipsisjs.temporal.iso.IsoLimits;
import org.ellipsisjs.temporal.iso.Nanoseconds;
import org.ellipsisjs.temporal.iso.Overflow;
import org.ellipsisjs.temporal.iso.TemporalUnit;
import org.ellipsisjs.temporal.iso.UnitRounding;
import org.ellipsisjs.temporal.zone.TemporalZone;
import org.ellipsisjs.temporal.zone.WallClock;
import org.jspecify.annotations.Nullable;

/**
 * The time from which a duration counts. With no zone every day has 24 hours, and exact times are
 * those of UTC, which may then be a little out of range.
 */
public record StartingPoint(
    Instant instant,
    LocalDateTime dateTime,
    @Nullable TemporalZone zone,
    TemporalCalendar calendar) {
  public static StartingPoint plain(LocalDateTime dateTime, TemporalCalendar calendar) {
    return new StartingPoint(dateTime.toInstant(ZoneOffset.UTC), dateTime, null, calendar);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-addzoneddatetime */
  public Instant add(InternalDuration duration, Overflow overflow) {
    if (zone == null) {
      return addPlain(duration, overflow).toInstant(ZoneOffset.UTC);
    }
    return IsoLimits.check(addDate(duration.date(), overflow).plus(duration.time()));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-adddurationtodatetime */
  public LocalDateTime addPlain(InternalDuration duration, Overflow overflow) {
    Duration sinceMidnight =
        duration.timeWithDays().plusNanos(dateTime.toLocalTime().toNanoOfDay());
    long days = Math.floorDiv(sinceMidnight.toSeconds(), IsoLimits.SECONDS_PER_DAY);
    return dateAfter(duration.date().withDays(days), overflow)
        .atTime(LocalTime.MIDNIGHT.plus(sinceMidnight));
  }

  public LocalDate dateAfter(DateDuration duration, Overflow overflow) {
    return DateArithmetic.add(calendar, dateTime.toLocalDate(), duration, overflow);
  }

  Instant addDate(DateDuration duration, Overflow overflow) {
    // The start itself may be the second of two equal wall-clock times.
    return duration.isZero() ? instant : sameTimeOn(dateAfter(duration, overflow));
  }

  Instant sameTimeOn(LocalDate date) {
    LocalDateTime moved = date.atTime(dateTime.toLocalTime());
    return zone == null ? moved.toInstant(ZoneOffset.UTC) : WallClock.instantOf(zone, moved);
  }

  /**
   * https://tc39.es/proposal-temporal/#sec-temporal-differencezoneddatetimewithrounding and
   * https://tc39.es/proposal-temporal/#sec-temporal-differenceplaindatetimewithrounding
   */
  public DurationFields until(Instant end, DifferenceSettings settings) {
    if (isPlainAndAt(end)) {
      return DurationFields.BLANK;
    }
    checkPlainRange(end);
    if (!settings.largest().isDateUnit()) {
      return settings.express(Nanoseconds.between(instant, end));
    }
    InternalDuration difference = difference(end, settings.largest());
    if (!settings.rounding().isExact()) {
      difference = new RelativeRounding(this, difference, end).round(settings);
    }
    return DurationFields.balance(difference, zone == null ? TemporalUnit.DAY : TemporalUnit.HOUR);
  }

  /**
   * https://tc39.es/proposal-temporal/#sec-temporal-differencetemporalplaindate, for a start at
   * midnight. Nothing is rounded if the step is one of the {@code finest} unit.
   */
  public DurationFields untilDate(LocalDate end, DifferenceSettings settings, TemporalUnit finest) {
    InternalDuration difference =
        InternalDuration.of(
            DateArithmetic.until(calendar, dateTime.toLocalDate(), end, settings.largest()));
    UnitRounding rounding = settings.rounding();
    if (difference.sign() != 0 && (rounding.unit() != finest || rounding.increment() != 1)) {
      difference = new RelativeRounding(this, difference, sameTimeOn(end)).round(settings);
    }
    return DurationFields.balance(difference, TemporalUnit.DAY);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-totalrelativeduration */
  public double total(Instant end, TemporalUnit unit) {
    if (isPlainAndAt(end)) {
      return 0;
    }
    checkPlainRange(end);
    return isIrregular(unit)
        ? new RelativeRounding(this, difference(end, unit), end).total(unit)
        : Nanoseconds.total(Nanoseconds.between(instant, end), unit);
  }

  boolean isIrregular(TemporalUnit unit) {
    return zone == null ? unit.isCalendarUnit() : unit.isDateUnit();
  }

  /** Such a difference is zero, even at the first date, whose midnight is out of range. */
  private boolean isPlainAndAt(Instant end) {
    return zone == null && end.equals(instant);
  }

  private void checkPlainRange(Instant end) {
    if (zone == null) {
      IsoLimits.check(dateTime);
      IsoLimits.check(wallClockAt(end));
    }
  }

  private LocalDateTime wallClockAt(Instant time) {
    return (zone == null ? TemporalZone.UTC : zone).dateTimeAt(time);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-differencezoneddatetime */
  private InternalDuration difference(Instant end, TemporalUnit largest) {
    LocalDateTime last = wallClockAt(end);
    LocalDate first = dateTime.toLocalDate();
    int sign = Integer.signum(end.compareTo(instant));
    LocalDate date = last.toLocalDate();
    // Clocks that go back over midnight can give a later time an earlier date.
    if (sign * date.compareTo(first) <= 0) {
      return InternalDuration.of(Nanoseconds.between(instant, end));
    }
    if (sign * last.toLocalTime().compareTo(dateTime.toLocalTime()) < 0) {
      date = date.minusDays(sign);
    }
    while (sign * end.compareTo(sameTimeOn(date)) < 0) {
      if (date.equals(first)) {
        // The start is the second of two equal wall-clock times, and the end lies between them.
        return InternalDuration.of(Nanoseconds.between(instant, end));
      }
      date = date.minusDays(sign);
    }
    return new InternalDuration(
        DateArithmetic.until(calendar, first, date, largest),
        Nanoseconds.between(sameTimeOn(date), end));
  }
}
