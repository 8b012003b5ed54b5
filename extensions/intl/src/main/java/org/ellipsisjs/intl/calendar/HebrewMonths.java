package org.ellipsisjs.intl.calendar;

import java.time.LocalDate;
import java.util.List;
import org.ellipsisjs.temporal.calendar.Era;
import org.ellipsisjs.temporal.calendar.MonthCode;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;

/** The Hebrew calendar, from Tishri on. Seven years in 19 have Adar I as their sixth month. */
final class HebrewMonths extends TemporalCalendar {
  private static final long EPOCH = LocalDate.of(-3760, 9, 7).toEpochDay();
  private static final int ADAR_I = 6;

  /** Times are counted in parts, of which an hour has 1,080. */
  private static final long PARTS_PER_DAY = 24 * 1080;

  private static final long PARTS_PER_MONTH = 29 * PARTS_PER_DAY + 12 * 1080 + 793;

  /** The first new moon, and six hours more, since one after noon counts for the next day. */
  private static final long FIRST_NEW_MOON = (5 + 6) * 1080 + 204;

  HebrewMonths() {
    super("hebrew", List.of(Era.from("am", 1)));
  }

  @Override
  public long monthsBefore(int year) {
    return Math.floorDiv(235L * year - 234, 19);
  }

  @Override
  public boolean inLeapYear(int year) {
    return monthsInYear(year) == 13;
  }

  @Override
  public int leapMonth(int year) {
    return inLeapYear(year) ? ADAR_I : 0;
  }

  @Override
  public boolean hasMonth(MonthCode code) {
    return code.leap() ? code.number() == ADAR_I - 1 : code.number() <= 12;
  }

  @Override
  public MonthCode commonMonthFor(MonthCode leap) {
    return new MonthCode(ADAR_I, false);
  }

  @Override
  public long startOfMonth(int year, int month) {
    long day = newYear(year);
    if (month == 1) {
      return day;
    }
    // A year has 353, 354 or 355 days, and 30 more with Adar I.
    long lastDigit = (newYear(year + 1) - day) % 10;
    boolean afterLeap = month > ADAR_I && inLeapYear(year);
    int common = afterLeap ? month - 1 : month;
    int longHeshvan = month > 2 && lastDigit == 5 ? 1 : 0;
    int shortKislev = month > 3 && lastDigit == 3 ? 1 : 0;
    return day + 29L * (common - 1) + common / 2 + (afterLeap ? 30 : 0) + longHeshvan - shortKislev;
  }

  /** It is put off where this year would be too long, or the one before too short. */
  private long newYear(int year) {
    long day = earliestNewYear(year);
    if (earliestNewYear(year + 1) - day == 356) {
      return EPOCH + day + 2;
    }
    return EPOCH + day + (day - earliestNewYear(year - 1) == 382 ? 1 : 0);
  }

  /** The day of the new moon since the epoch, or the next for a Wednesday, a Friday or a Sunday. */
  private long earliestNewYear(int year) {
    long day = Math.floorDiv(FIRST_NEW_MOON + monthsBefore(year) * PARTS_PER_MONTH, PARTS_PER_DAY);
    int sinceMonday = Math.floorMod(day, 7);
    return sinceMonday == 2 || sinceMonday == 4 || sinceMonday == 6 ? day + 1 : day;
  }

  @Override
  protected int estimateYear(long epochDay) {
    return (int) ((epochDay - EPOCH) / 365.2468) + 1;
  }
}
