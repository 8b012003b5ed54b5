package org.ellipsisjs.intl.calendar;

import java.time.LocalDate;
import java.util.List;
import org.ellipsisjs.temporal.calendar.Era;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;

/** The Solar Hijri calendar, by the cycle of 33 years that gives all the published leap years. */
final class PersianMonths extends TemporalCalendar {
  private static final long EPOCH = LocalDate.of(622, 3, 21).toEpochDay();

  PersianMonths() {
    super("persian", List.of(Era.from("ap", 1)));
  }

  @Override
  public long startOfMonth(int year, int month) {
    long newYear = EPOCH + 365L * (year - 1) + Math.floorDiv(8 * year + 21, 33);
    return newYear + 30L * (month - 1) + Math.min(month - 1, 6);
  }

  @Override
  public boolean inLeapYear(int year) {
    return daysInYear(year) == 366;
  }

  @Override
  protected int estimateYear(long epochDay) {
    return (int) ((epochDay - EPOCH) / (365 + 8 / 33.0)) + 1;
  }
}
