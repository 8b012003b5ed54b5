package org.ellipsisjs.intl.calendar;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.ellipsisjs.temporal.calendar.MonthCode;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;
import org.jspecify.annotations.Nullable;

/**
 * The Chinese calendar and the Korean one. A month starts on the day of a new moon, and the 11th
 * has the winter solstice. If 13 months lead from one 11th to the next, the first of them in which
 * the sun enters no new twelfth of its path is a leap month.
 */
final class LunisolarMonths extends TemporalCalendar {
  /** The number of a year's first month, the start of each, and the leap month's ordinal or 0. */
  private record Layout(int year, long firstMonth, long[] starts, int leapMonth) {}

  private static final long NO_MONTH = Long.MAX_VALUE;
  private static final int CACHED_YEARS = 256;

  private final Observatory place;

  /** Each year has one slot. */
  private final AtomicReferenceArray<@Nullable Layout> layouts =
      new AtomicReferenceArray<>(CACHED_YEARS);

  LunisolarMonths(String id, Observatory place) {
    super(id, List.of());
    this.place = place;
  }

  @Override
  public long startOfMonth(int year, int month) {
    return layoutOf(year).starts()[month - 1];
  }

  @Override
  public long monthsBefore(int year) {
    return layoutOf(year).firstMonth();
  }

  @Override
  public int monthsInYear(int year) {
    return layoutOf(year).starts().length;
  }

  @Override
  public int leapMonth(int year) {
    return layoutOf(year).leapMonth();
  }

  @Override
  public boolean inLeapYear(int year) {
    return leapMonth(year) != 0;
  }

  @Override
  public boolean hasMonth(MonthCode code) {
    return code.number() >= 1 && code.number() <= 12;
  }

  @Override
  protected int estimateYear(long epochDay) {
    return 1970 + (int) Math.floor(epochDay / Ephemeris.DAYS_PER_YEAR);
  }

  private Layout layoutOf(int year) {
    int slot = Math.floorMod(year, CACHED_YEARS);
    Layout layout = layouts.get(slot);
    if (layout == null || layout.year() != year) {
      layout = layOut(year);
      layouts.set(slot, layout);
    }
    return layout;
  }

  private Layout layOut(int year) {
    long lastWinter = solsticeMonth(year - 1);
    long winter = solsticeMonth(year);
    long earlyLeap = leapBetween(lastWinter, winter);
    long lateLeap = leapBetween(winter, solsticeMonth(year + 1));
    long first = newYearAfter(lastWinter, earlyLeap);
    long[] starts = new long[(int) (newYearAfter(winter, lateLeap) - first)];
    Arrays.setAll(starts, index -> place.startOfMonth(first + index));
    long leap = earlyLeap != NO_MONTH && earlyLeap > first ? earlyLeap : lateLeap;
    return new Layout(year, first, starts, starts.length == 12 ? 0 : (int) (leap - first) + 1);
  }

  private static long newYearAfter(long eleventh, long leap) {
    return eleventh + (leap <= eleventh + 2 ? 3 : 2);
  }

  /** The number of a year's 11th month. */
  private long solsticeMonth(int year) {
    long solstice = 12L * (year - 1899) + 9;
    double near = (year - 1969) * Ephemeris.DAYS_PER_YEAR;
    long month = (long) Math.floor((near - Ephemeris.FIRST_NEW_MOON) / Ephemeris.DAYS_PER_MONTH);
    while (termAtStartOf(month) < solstice) {
      month++;
    }
    while (termAtStartOf(month) >= solstice) {
      month--;
    }
    return month;
  }

  private long leapBetween(long eleventh, long nextEleventh) {
    if (nextEleventh - eleventh == 12) {
      return NO_MONTH;
    }
    long month = eleventh + 1;
    while (termAtStartOf(month) != termAtStartOf(month + 1)) {
      month++;
    }
    return month;
  }

  private long termAtStartOf(long month) {
    return place.solarTerm(place.startOfMonth(month));
  }
}
