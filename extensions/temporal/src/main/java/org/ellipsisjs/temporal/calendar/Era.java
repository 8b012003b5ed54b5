package org.ellipsisjs.temporal.calendar;

import org.jspecify.annotations.Nullable;

/**
 * https://tc39.es/proposal-intl-era-monthcode/#table-eras
 *
 * @param firstYear the arithmetic year that is its year 1
 * @param step 1, or -1 if its years count backwards
 * @param start its first day since 1970 if that may be within a year, or else {@link #NEW_YEAR}
 */
public record Era(String code, @Nullable String alias, int firstYear, int step, long start) {
  public static final long NEW_YEAR = Long.MIN_VALUE;

  public static Era from(String code, int firstYear) {
    return new Era(code, null, firstYear, 1, NEW_YEAR);
  }

  /** The era that counts back from the year before the year 1. */
  public static Era before(String code) {
    return new Era(code, null, 0, -1, NEW_YEAR);
  }

  public Era alsoCalled(String name) {
    return new Era(code, name, firstYear, step, start);
  }

  public int eraYearOf(int year) {
    return (year - firstYear) * step + 1;
  }

  double yearOf(double eraYear) {
    return (eraYear - 1) * step + firstYear;
  }
}
