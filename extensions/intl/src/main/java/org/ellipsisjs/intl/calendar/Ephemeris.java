package org.ellipsisjs.intl.calendar;

import org.ellipsisjs.temporal.iso.IsoLimits;

/**
 * The times of new moons and the longitude of the sun, by the series that Jean Meeus published.
 * Near our time they are good to seconds for the moon and to minutes for the sun. What grows with
 * the square of time is held still beyond {@link #REACH}, so that far years have mean lengths.
 *
 * <p>Times are days since 1970 in universal time, and angles are degrees.
 */
final class Ephemeris {
  static final double DAYS_PER_MONTH = 29.530588861;
  static final double DAYS_PER_YEAR = 365.2422;

  /** The mean new moon of 6 January 2000, which is number 0. */
  static final double FIRST_NEW_MOON = 10962.59766;

  private static final double DAYS_PER_CENTURY = 36525;
  private static final double NOON_BEFORE_1900 = -25567.5;

  /** In centuries. */
  private static final double REACH = 30;

  /** Days, then multiples of the sun's anomaly, the moon's, and its argument of latitude. */
  private static final double[][] MOON_TERMS = {
    {-0.40720, 0, 1, 0}, {0.17241, 1, 0, 0}, {0.01608, 0, 2, 0}, {0.01039, 0, 0, 2},
    {0.00739, -1, 1, 0}, {-0.00514, 1, 1, 0}, {0.00208, 2, 0, 0}, {-0.00111, 0, 1, -2},
    {-0.00057, 0, 1, 2}, {0.00056, 1, 2, 0}, {-0.00042, 0, 3, 0}, {0.00042, 1, 0, 2},
    {0.00038, 1, 0, -2}, {-0.00024, -1, 2, 0}, {-0.00007, 2, 1, 0}, {0.00004, 0, 2, -2},
    {0.00004, 3, 0, 0}, {0.00003, 1, 1, -2}, {0.00003, 0, 2, 2}, {-0.00003, 1, 1, 2},
    {0.00003, -1, 1, 2}, {-0.00002, -1, 1, -2}, {-0.00002, 1, 3, 0}, {0.00002, 0, 4, 0}
  };

  /** Days, a phase, and its growth in a month: the moon's node, then the pull of the planets. */
  private static final double[][] SLOW_MOON_TERMS = {
    {-0.00017, 124.7746, -1.56375588}, {0.000325, 299.77, 0.107408}, {0.000165, 251.88, 0.016321},
    {0.000164, 251.83, 26.651886}, {0.000126, 349.42, 36.412478}, {0.000110, 84.66, 18.206239},
    {0.000062, 141.74, 53.303771}, {0.000060, 207.14, 2.453732}, {0.000056, 154.84, 7.306860},
    {0.000047, 34.52, 27.261239}, {0.000042, 207.19, 0.121824}, {0.000040, 291.34, 1.844379},
    {0.000037, 161.72, 24.198154}, {0.000035, 239.56, 25.513099}, {0.000023, 331.55, 3.592518}
  };

  /** Degrees, a phase in 1900, and its growth in a century: nutation, planets and the moon. */
  private static final double[][] SUN_TERMS = {
    {-0.00479, 259.18, -1934.142}, {0.00134, 243.23, 22518.7541}, {0.00154, 306.57, 45037.5082},
    {0.00200, 42.69, 32964.3577}, {0.00179, 350.74, 445267.1142}, {0.00178, 231.19, 20.20}
  };

  /** How many seconds uniform time was ahead of universal time, every 20 years from 1700 on. */
  private static final double[] CLOCK_LAG = {
    9, 11, 12, 15, 17, 14, 12, 6, 8, -5, -3, 21, 24, 33, 51, 64, 69
  };

  private Ephemeris() {}

  static double newMoon(long number) {
    double centuries = held(number * DAYS_PER_MONTH / DAYS_PER_CENTURY);
    double square = centuries * centuries;
    double sun = 2.5534 + 29.10535670 * number;
    double moon = 201.5643 + 385.81693528 * number + 0.0107582 * square;
    double latitude = 160.7108 + 390.67050284 * number - 0.0016118 * square;
    double eccentricity = 1 - 0.002516 * centuries;
    double time = FIRST_NEW_MOON + DAYS_PER_MONTH * number + 0.00015437 * square;
    for (double[] term : MOON_TERMS) {
      time +=
          term[0]
              * StrictMath.pow(eccentricity, Math.abs(term[1]))
              * sin(term[1] * sun + term[2] * moon + term[3] * latitude);
    }
    time += sum(SLOW_MOON_TERMS, (double) number);
    return time - clockLag(time);
  }

  /** It is not reduced to one turn: 0 is the spring equinox of 1899, and it grows by 360 a year. */
  static double sunLongitude(double time) {
    double centuries = (time + clockLag(time) - NOON_BEFORE_1900) / DAYS_PER_CENTURY;
    double near = held(centuries);
    double anomaly = 358.47583 + 35999.04975 * centuries - 0.00015 * near * near;
    double mean = 279.69668 + 36000.76892 * centuries + 0.0003025 * near * near;
    double centre =
        (1.919460 - 0.004789 * near) * sin(anomaly)
            + (0.020094 - 0.0001 * near) * sin(2 * anomaly)
            + 0.000293 * sin(3 * anomaly);
    double aberration = -0.00569;
    return mean + centre + aberration + sum(SUN_TERMS, centuries);
  }

  /** In days. Outside the table it follows the parabola of the earth's slowing. */
  private static double clockLag(double time) {
    double year = 1970 + time / DAYS_PER_YEAR;
    double listed = Math.max(1700, Math.min(2020, year));
    int row = Math.min((int) (listed - 1700) / 20, CLOCK_LAG.length - 2);
    double seconds =
        CLOCK_LAG[row] + (CLOCK_LAG[row + 1] - CLOCK_LAG[row]) * ((listed - 1700) / 20 - row);
    return (seconds + slowing(year) - slowing(listed)) / IsoLimits.SECONDS_PER_DAY;
  }

  private static double slowing(double year) {
    double centuries = held((year - 1820) / 100);
    return 32 * centuries * centuries;
  }

  private static double held(double centuries) {
    return Math.max(-REACH, Math.min(REACH, centuries));
  }

  private static double sum(double[][] terms, double time) {
    double total = 0;
    for (double[] term : terms) {
      total += term[0] * sin(term[1] + term[2] * time);
    }
    return total;
  }

  /** The strict one, so that every machine has the same calendar. */
  private static double sin(double degrees) {
    return StrictMath.sin(Math.toRadians(degrees % 360));
  }
}
