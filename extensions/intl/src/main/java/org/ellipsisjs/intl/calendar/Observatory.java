package org.ellipsisjs.intl.calendar;

import java.time.LocalDate;

/** Where a lunisolar calendar is reckoned, which decides on what day a new moon falls. */
enum Observatory {
  CHINA,
  KOREA;

  /** Beijing's own time, at 116° 25' east. */
  private static final double BEIJING = (116 + 25 / 60.0) / 15;

  private static final long YEAR_1912 = LocalDate.of(1912, 1, 1).toEpochDay();
  private static final long YEAR_1929 = LocalDate.of(1929, 1, 1).toEpochDay();

  /** The first day of a month, by its number in {@link Ephemeris}. */
  long startOfMonth(long number) {
    double time = Ephemeris.newMoon(number);
    return (long) Math.floor(time + offsetAt(time));
  }

  /** How many twelfths of a turn the sun has made when a day starts. */
  long solarTerm(long day) {
    return (long) Math.floor(Ephemeris.sunLongitude(day - offsetAt((double) day)) / 30);
  }

  /** In days. */
  private double offsetAt(double time) {
    double hours =
        switch (this) {
          case CHINA -> time < YEAR_1929 ? BEIJING : 8;
          case KOREA -> time < YEAR_1912 ? 8 : 9;
        };
    return hours / 24;
  }
}
