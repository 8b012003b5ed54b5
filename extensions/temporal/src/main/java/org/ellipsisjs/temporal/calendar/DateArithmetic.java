package org.ellipsisjs.temporal.calendar;

import java.time.LocalDate;
import org.ellipsisjs.temporal.iso.DateDuration;
import org.ellipsisjs.temporal.iso.IsoLimits;
import org.ellipsisjs.temporal.iso.Overflow;
import org.ellipsisjs.temporal.iso.TemporalUnit;

/** Sums and differences of dates in any calendar, in a time that does not grow with the span. */
public final class DateArithmetic {
  private static final int MOST_MONTHS_IN_YEAR = 13;

  private DateArithmetic() {}

  /** https://tc39.es/proposal-temporal/#sec-temporal-calendardateadd */
  public static LocalDate add(
      TemporalCalendar calendar, LocalDate iso, DateDuration duration, Overflow overflow) {
    LocalDate moved = addMonths(calendar, iso, duration.years(), duration.months(), overflow);
    return IsoLimits.dateOf(moved.toEpochDay() + duration.weeks() * 7 + duration.days());
  }

  private static LocalDate addMonths(
      TemporalCalendar calendar, LocalDate iso, long years, long months, Overflow overflow) {
    if (years == 0 && months == 0) {
      return iso;
    }
    CalendarDate date = calendar.dateOf(iso);
    int year = IsoLimits.checkYear((double) (date.year() + years));
    long target = monthNumber(calendar, date, year, overflow) + months;
    long ahead = target - calendar.monthsBefore(year);
    // No step passes the year that is sought, and each covers most of the way.
    while (ahead < 0 || ahead >= calendar.monthsInYear(year)) {
      long step = Math.floorDiv(ahead, MOST_MONTHS_IN_YEAR);
      year = IsoLimits.checkYear((double) (year + (step == 0 ? 1 : step)));
      ahead = target - calendar.monthsBefore(year);
    }
    return calendar.toIso(year, (int) ahead + 1, date.day(), overflow);
  }

  /** The place among all months of the one in {@code year} that has the date's month code. */
  private static long monthNumber(
      TemporalCalendar calendar, CalendarDate date, int year, Overflow overflow) {
    MonthCode code = calendar.monthCode(date.year(), date.month());
    return calendar.monthsBefore(year) + calendar.regulateMonth(year, code, overflow) - 1;
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-calendardateuntil */
  public static DateDuration until(
      TemporalCalendar calendar, LocalDate one, LocalDate two, TemporalUnit largest) {
    long days = two.toEpochDay() - one.toEpochDay();
    if (days == 0 || !largest.isLargerThan(TemporalUnit.WEEK)) {
      return largest == TemporalUnit.WEEK
          ? new DateDuration(0, 0, days / 7, days % 7)
          : DateDuration.ofDays(days);
    }
    int sign = Long.signum(days);
    CalendarDate from = calendar.dateOf(one);
    CalendarDate to = calendar.dateOf(two);
    int years = largest == TemporalUnit.YEAR ? wholeYears(calendar, from, to, sign) : 0;
    long months =
        monthNumber(calendar, to, to.year(), Overflow.CONSTRAIN)
            - monthNumber(calendar, from, from.year() + years, Overflow.CONSTRAIN);
    if (sign * (from.day() - to.day()) > 0) {
      months -= sign;
    }
    LocalDate reached = addMonths(calendar, one, years, months, Overflow.CONSTRAIN);
    return new DateDuration(years, months, 0, two.toEpochDay() - reached.toEpochDay());
  }

  /**
   * The last year is not whole if the month code, or the month that stands for it, passes the end.
   * https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-nonisodatesurpasses
   */
  private static int wholeYears(
      TemporalCalendar calendar, CalendarDate from, CalendarDate to, int sign) {
    MonthCode code = calendar.monthCode(from.year(), from.month());
    int byCode = code.compareTo(calendar.monthCode(to.year(), to.month()));
    int byOrdinal = calendar.regulateMonth(to.year(), code, Overflow.CONSTRAIN) - to.month();
    int byDay = from.day() - to.day();
    boolean passes =
        sign * (byCode != 0 ? byCode : byDay) > 0
            || sign * (byOrdinal != 0 ? byOrdinal : byDay) > 0;
    return to.year() - from.year() - (passes ? sign : 0);
  }
}
