package org.ellipsisjs.intl.calendar;

import java.time.LocalDate;
import java.util.List;
import org.ellipsisjs.temporal.calendar.Era;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;

/** The tabular Islamic calendar: months of 30 and 29 days in turn, and 11 leap days in 30 years. */
class HijriMonths extends TemporalCalendar {
  static final long CIVIL_EPOCH = LocalDate.of(622, 7, 19).toEpochDay();

  private final long epoch;

  HijriMonths(String id, long epoch) {
    super(id, List.of(Era.from("ah", 1), Era.before("bh")));
    this.epoch = epoch;
  }

  @Override
  public long startOfMonth(int year, int month) {
    long newYear = epoch + 354L * (year - 1) + Math.floorDiv(11 * year + 3, 30);
    return newYear + 29L * (month - 1) + month / 2;
  }

  @Override
  public final boolean inLeapYear(int year) {
    return daysInYear(year) > 354;
  }

  @Override
  protected final int estimateYear(long epochDay) {
    return (int) ((epochDay - epoch) / (354 + 11 / 30.0)) + 1;
  }
}
