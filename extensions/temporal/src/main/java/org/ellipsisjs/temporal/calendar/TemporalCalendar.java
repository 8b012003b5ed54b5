package org.ellipsisjs.temporal.calendar;

import java.time.LocalDate;
import java.util.List;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.temporal.iso.Overflow;
import org.jspecify.annotations.Nullable;

/**
 * The facts of one calendar, from which this package works out the rest. Years are arithmetic
 * years, up to 300,000 or a little more from zero; months are ordinals from 1; days count from
 * 1970. There is one instance for each calendar, which threads share.
 */
public abstract class TemporalCalendar {
  private final String id;
  private final List<Era> eras;

  /** The latest era comes first, and the last one has every date that the others lack. */
  protected TemporalCalendar(String id, List<Era> eras) {
    this.id = id;
    this.eras = eras;
  }

  /** The canonical identifier. */
  public final String id() {
    return id;
  }

  public final List<Era> eras() {
    return eras;
  }

  public final boolean isIso() {
    return id.equals("iso8601");
  }

  /** The first day of a month. */
  public abstract long startOfMonth(int year, int month);

  public abstract boolean inLeapYear(int year);

  /** The year of a day, give or take a few. */
  protected abstract int estimateYear(long epochDay);

  public int monthsInYear(int year) {
    return (int) (monthsBefore(year + 1) - monthsBefore(year));
  }

  /** How many months lie between some fixed month and the start of the year. */
  public long monthsBefore(int year) {
    return 12L * year;
  }

  /** The ordinal of the year's leap month, or zero. */
  public int leapMonth(int year) {
    return 0;
  }

  /** Whether some year has the month. */
  public boolean hasMonth(MonthCode code) {
    return !code.leap() && code.number() <= monthsInYear(0);
  }

  /** What stands for a leap month in a year that lacks it. */
  public MonthCode commonMonthFor(MonthCode leap) {
    return new MonthCode(leap.number(), false);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-calendarisotodate */
  public CalendarDate dateOf(LocalDate iso) {
    long day = iso.toEpochDay();
    int year = estimateYear(day);
    while (startOfMonth(year, 1) > day) {
      year--;
    }
    while (startOfMonth(year + 1, 1) <= day) {
      year++;
    }
    // No month has more than 31 days, so this is not too late.
    int month = (int) (day - startOfMonth(year, 1)) / 31 + 1;
    while (endOfMonth(year, month) <= day) {
      month++;
    }
    return new CalendarDate(year, month, (int) (day - startOfMonth(year, month)) + 1);
  }

  private long endOfMonth(int year, int month) {
    return month == monthsInYear(year) ? startOfMonth(year + 1, 1) : startOfMonth(year, month + 1);
  }

  public final int daysInMonth(int year, int month) {
    return (int) (endOfMonth(year, month) - startOfMonth(year, month));
  }

  public final int daysInYear(int year) {
    return (int) (startOfMonth(year + 1, 1) - startOfMonth(year, 1));
  }

  public final MonthCode monthCode(int year, int month) {
    int leap = leapMonth(year);
    return new MonthCode(leap != 0 && month >= leap ? month - 1 : month, month == leap);
  }

  /** The ordinal of a month of this calendar, or zero if the year lacks it. */
  public final int monthOf(int year, MonthCode code) {
    int leap = leapMonth(year);
    if (code.leap()) {
      return leap == code.number() + 1 ? leap : 0;
    }
    return leap != 0 && code.number() >= leap ? code.number() + 1 : code.number();
  }

  /**
   * https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-constrainmonthcode, as an ordinal.
   */
  final int regulateMonth(int year, MonthCode code, Overflow overflow) {
    int month = monthOf(year, code);
    if (month == 0 && overflow == Overflow.REJECT) {
      throw Errors.rangeError("The %s year %s has no month %s", id, year, code.toString());
    }
    return month != 0 ? month : monthOf(year, commonMonthFor(code));
  }

  /** The year and the month must exist. The result may be out of range. */
  public final LocalDate toIso(int year, int month, double day, Overflow overflow) {
    int regulated = overflow.regulate("day", day, 1, daysInMonth(year, month));
    return LocalDate.ofEpochDay(startOfMonth(year, month) + regulated - 1);
  }

  /** Null if the calendar has no eras. */
  public final @Nullable Era eraOf(LocalDate iso) {
    if (eras.isEmpty()) {
      return null;
    }
    int year = dateOf(iso).year();
    for (Era era : eras) {
      if (era.eraYearOf(year) >= 1 && iso.toEpochDay() >= era.start()) {
        return era;
      }
    }
    return eras.get(eras.size() - 1);
  }
}
