package org.ellipsisjs.temporal.arithmetic;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import org.ellipsisjs.temporal.iso.DateDuration;
import org.ellipsisjs.temporal.iso.InternalDuration;
import org.ellipsisjs.temporal.iso.Nanoseconds;
import org.ellipsisjs.temporal.iso.Overflow;
import org.ellipsisjs.temporal.iso.TemporalUnit;
import org.ellipsisjs.temporal.iso.UnitRounding;

/** Rounds the {@code duration} that leads from a start to an end, in units of uneven length. */
record RelativeRounding(StartingPoint start, InternalDuration duration, Instant end) {
  /** https://tc39.es/proposal-temporal/#sec-temporal-duration-nudge-result-records */
  private record Nudge(InternalDuration duration, Instant end, boolean expanded) {}

  /** Two neighbouring multiples of a step, with the end between them. The near one is shorter. */
  private record Window(
      long count, DateDuration near, Instant nearEnd, DateDuration far, Instant farEnd) {
    BigInteger length() {
      return distanceTo(farEnd);
    }

    BigInteger distanceTo(Instant time) {
      return Nanoseconds.of(Nanoseconds.between(nearEnd, time).abs());
    }
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-roundrelativeduration */
  InternalDuration round(DifferenceSettings settings) {
    UnitRounding rounding = settings.rounding();
    Nudge nudge;
    if (start.isIrregular(rounding.unit())) {
      nudge = nudgeToCalendarUnit(rounding);
    } else if (start.zone() != null) {
      nudge = nudgeToZonedTime(rounding);
    } else {
      nudge = nudgeToDayOrTime(rounding);
    }
    return nudge.expanded() && rounding.unit() != TemporalUnit.WEEK
        ? bubble(nudge, rounding.unit(), settings.largest())
        : nudge.duration();
  }

  /** How many of a date unit it is. */
  double total(TemporalUnit unit) {
    Window window = windowAround(unit, 1);
    // A day that a zone skipped has no length.
    BigInteger length = window.length().max(BigInteger.ONE);
    BigInteger progress = window.distanceTo(end).multiply(BigInteger.valueOf(sign()));
    return Nanoseconds.ratio(
        BigInteger.valueOf(window.count()).multiply(length).add(progress), length);
  }

  private int sign() {
    return duration.sign() < 0 ? -1 : 1;
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-nudgetocalendarunit */
  private Nudge nudgeToCalendarUnit(UnitRounding rounding) {
    Window window = windowAround(rounding.unit(), rounding.increment());
    BigInteger steps = BigInteger.valueOf(Math.abs(window.count()) / rounding.increment());
    if (rounding.mode().expands(sign(), steps, window.distanceTo(end), window.length())) {
      return new Nudge(InternalDuration.of(window.far()), window.farEnd(), true);
    }
    boolean shifted = Math.abs(window.count()) > Math.abs(countOf(rounding.unit()));
    return new Nudge(InternalDuration.of(window.near()), window.nearEnd(), shifted);
  }

  private long countOf(TemporalUnit unit) {
    DateDuration date = duration.date();
    return date.get(unit) + (unit == TemporalUnit.WEEK ? date.days() / 7 : 0);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-computenudgewindow */
  private Window windowAround(TemporalUnit unit, int increment) {
    long step = (long) increment * sign();
    Window window = windowFrom(unit, countOf(unit) / increment * increment, step);
    // A step that ends in a short month may fall short of the end.
    return sign() * end.compareTo(window.farEnd()) > 0
        ? windowFrom(unit, window.count() + step, step)
        : window;
  }

  private Window windowFrom(TemporalUnit unit, long count, long step) {
    DateDuration near = duration.date().endingIn(unit, count);
    DateDuration far = duration.date().endingIn(unit, count + step);
    return new Window(count, near, endOf(near), far, endOf(far));
  }

  private Instant endOf(DateDuration date) {
    return start.addDate(date, Overflow.CONSTRAIN);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-nudgetozonedtime */
  private Nudge nudgeToZonedTime(UnitRounding rounding) {
    DateDuration date = duration.date();
    LocalDate lastDay = start.dateAfter(date, Overflow.CONSTRAIN);
    Instant dayStart = start.sameTimeOn(lastDay);
    // A zone may have skipped a whole day, which then has no length.
    int step = start.sameTimeOn(lastDay.plusDays(sign())).equals(dayStart) ? 2 * sign() : sign();
    Instant dayEnd = start.sameTimeOn(lastDay.plusDays(step));
    Duration time = rounding.round(duration.time());
    Duration beyond = time.minus(Nanoseconds.between(dayStart, dayEnd));
    if (Nanoseconds.sign(beyond) == -sign()) {
      return new Nudge(new InternalDuration(date, time), dayStart.plus(time), false);
    }
    time = rounding.round(beyond);
    return new Nudge(
        new InternalDuration(date.withDays(date.days() + step), time), dayEnd.plus(time), true);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-nudgetodayortime */
  private Nudge nudgeToDayOrTime(UnitRounding rounding) {
    Duration time = duration.timeWithDays();
    Duration rounded = rounding.round(time);
    long days = Nanoseconds.wholeDays(rounded);
    return new Nudge(
        new InternalDuration(duration.date().withDays(days), rounded.minusDays(days)),
        end.plus(rounded.minus(time)),
        Long.signum(days - Nanoseconds.wholeDays(time)) == Nanoseconds.sign(time));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-bubblerelativeduration */
  private InternalDuration bubble(Nudge nudge, TemporalUnit smallest, TemporalUnit largest) {
    InternalDuration result = nudge.duration();
    for (int i = smallest.orLarger(TemporalUnit.DAY).index() - 1; i >= largest.index(); i--) {
      TemporalUnit unit = TemporalUnit.ALL.get(i);
      if (unit != TemporalUnit.WEEK || largest == TemporalUnit.WEEK) {
        DateDuration next = result.date().endingIn(unit, result.date().get(unit) + sign());
        if (sign() * nudge.end().compareTo(endOf(next)) < 0) {
          break;
        }
        result = InternalDuration.of(next);
      }
    }
    return result;
  }
}
