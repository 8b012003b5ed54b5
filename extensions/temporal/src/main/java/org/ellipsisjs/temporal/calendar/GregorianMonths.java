package org.ellipsisjs.temporal.calendar;

import java.time.LocalDate;
import java.time.Year;
import java.util.List;

/** The ISO calendar, and those that differ from it only in how they count years. */
public final class GregorianMonths extends TemporalCalendar {
  public static final TemporalCalendar ISO = new GregorianMonths("iso8601", 0, List.of());

  /** The ISO year of its year 0. */
  private final int yearZero;

  public GregorianMonths(String id, int yearZero, List<Era> eras) {
    super(id, eras);
    this.yearZero = yearZero;
  }

  @Override
  public long startOfMonth(int year, int month) {
    return LocalDate.of(year + yearZero, month, 1).toEpochDay();
  }

  @Override
  public boolean inLeapYear(int year) {
    return Year.isLeap((long) year + yearZero);
  }

  @Override
  protected int estimateYear(long epochDay) {
    return LocalDate.ofEpochDay(epochDay).getYear() - yearZero;
  }

  @Override
  public CalendarDate dateOf(LocalDate iso) {
    return new CalendarDate(iso.getYear() - yearZero, iso.getMonthValue(), iso.getDayOfMonth());
  }
}
