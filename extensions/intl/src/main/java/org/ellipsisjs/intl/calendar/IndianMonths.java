package org.ellipsisjs.intl.calendar;

import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import org.ellipsisjs.temporal.calendar.Era;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;

/** India's national calendar, whose years start on the 81st day of the Gregorian ones. */
final class IndianMonths extends TemporalCalendar {
  private static final int YEAR_ZERO = 78;

  IndianMonths() {
    super("indian", List.of(Era.from("shaka", 1)));
  }

  @Override
  public long startOfMonth(int year, int month) {
    long newYear = LocalDate.ofYearDay(year + YEAR_ZERO, 81).toEpochDay();
    // The first six months have 31 days, but the very first has 30 in a common year.
    int shortened = month > 1 && !inLeapYear(year) ? 1 : 0;
    return newYear + 30L * (month - 1) + Math.min(month - 1, 6) - shortened;
  }

  @Override
  public boolean inLeapYear(int year) {
    return Year.isLeap((long) year + YEAR_ZERO);
  }

  @Override
  protected int estimateYear(long epochDay) {
    return LocalDate.ofEpochDay(epochDay).getYear() - YEAR_ZERO;
  }
}
