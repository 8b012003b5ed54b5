package org.ellipsisjs.intl.calendar;

import java.time.LocalDate;

/** Where a lunisolar calendar is reckoned, which decides on what day a new moon falls. */
enum Observatory {
  CHINA,
  KOREA;

  /** In hours: Beijing's own time, at 116° 25' east. Korea followed China's almanac. */
  private static final double BEIJING = (116 + 25 / 60.0) / 15;

  private static final long YEAR_1897 = LocalDate.of(1897, 1, 1).toEpochDay();
  private static final long YEAR_1912 = LocalDate.of(1912, 1, 1).toEpochDay();
  private static final long YEAR_1929 = LocalDate.of(1929, 1, 1).toEpochDay();

  /** A new moon just before this day's end, which the Qing almanac put on the next. */
  private static final long LATE_NEW_MOON = LocalDate.of(1906, 4, 23).toEpochDay();

  /** A solar term came minutes after this day began, which is too fine for the series. */
  private static final long LATE_TERM = LocalDate.of(1917, 4, 21).toEpochDay();

  /** The first day of a month, by its number in {@link Ephemeris}. */
  long startOfMonth(long number) {
    double time = Ephemeris.newMoon(number);
    long day = (long) Math.floor(time + offsetAt(time));
    return this == CHINA && day == LATE_NEW_MOON ? day + 1 : day;
  }

  /** How many twelfths of a turn the sun has made when a day starts. */
  long solarTerm(long day) {
    long term = (long) Math.floor(Ephemeris.sunLongitude(day - offsetAt((double) day)) / 30);
    return this == CHINA && day == LATE_TERM ? term - 1 : term;
  }

  /** In days. */
  private double offsetAt(double time) {
    if (time < (this == CHINA ? YEAR_1929 : YEAR_1897)) {
      return BEIJING / 24;
    }
    return (this == KOREA && time >= YEAR_1912 ? 9 : 8) / 24.0;
  }
}
