package org.ellipsisjs.intl.calendar;

import java.time.LocalDate;
import java.util.List;
import org.ellipsisjs.temporal.calendar.Era;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;

/** Twelve months of 30 days and one of five, or of six in every fourth year. */
final class CopticMonths extends TemporalCalendar {
  private final long epoch;

  /** The epoch is the first day of the year 1. */
  CopticMonths(String id, LocalDate epoch, List<Era> eras) {
    super(id, eras);
    this.epoch = epoch.toEpochDay();
  }

  @Override
  public long startOfMonth(int year, int month) {
    return epoch + 365L * (year - 1) + Math.floorDiv(year, 4) + 30L * (month - 1);
  }

  @Override
  public long monthsBefore(int year) {
    return 13L * year;
  }

  @Override
  public boolean inLeapYear(int year) {
    return Math.floorMod(year, 4) == 3;
  }

  @Override
  protected int estimateYear(long epochDay) {
    return (int) ((epochDay - epoch) / 365.25) + 1;
  }
}
