package org.ellipsisjs.runtime.date;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.ZoneOffset;
import org.ellipsisjs.runtime.number.Numbers;

/** https://tc39.es/ecma262/#sec-overview-of-date-objects-and-definitions-of-abstract-operations */
public final class TimeValues {
  public static final int MS_PER_SECOND = 1000;
  public static final int MS_PER_MINUTE = 60 * MS_PER_SECOND;
  public static final int MS_PER_HOUR = 60 * MS_PER_MINUTE;
  public static final int MS_PER_DAY = 24 * MS_PER_HOUR;
  private static final int NANOS_PER_MS = 1_000_000;
  static final double MAX_TIME = 8.64e15;

  private TimeValues() {}

  /** The calendar fields of a time that is not NaN. */
  public static LocalDateTime fieldsOf(double time) {
    long milliseconds = (long) time;
    return LocalDateTime.ofEpochSecond(
        Math.floorDiv(milliseconds, MS_PER_SECOND),
        Math.floorMod(milliseconds, MS_PER_SECOND) * NANOS_PER_MS,
        ZoneOffset.UTC);
  }

  /** https://tc39.es/ecma262/#sec-maketime */
  public static double makeTime(double hour, double minute, double second, double millisecond) {
    return whole(hour) * MS_PER_HOUR
        + whole(minute) * MS_PER_MINUTE
        + whole(second) * MS_PER_SECOND
        + whole(millisecond);
  }

  /** https://tc39.es/ecma262/#sec-makeday */
  public static double makeDay(double year, double month, double date) {
    double fullYear = whole(year) + Math.floor(whole(month) / 12);
    if (Double.isNaN(fullYear) || Math.abs(fullYear) > Year.MAX_VALUE) {
      return Double.NaN;
    }
    int monthOfYear = Math.floorMod((int) (whole(month) % 12), 12) + 1;
    return (double) LocalDate.of((int) fullYear, monthOfYear, 1).toEpochDay() + whole(date) - 1;
  }

  /** https://tc39.es/ecma262/#sec-makedate; {@link #timeClip} rejects an infinite result. */
  public static double makeDate(double day, double time) {
    return day * MS_PER_DAY + time;
  }

  /** https://tc39.es/ecma262/#sec-makefullyear */
  public static double makeFullYear(double year) {
    double truncated = whole(year);
    return truncated >= 0 && truncated <= 99 ? 1900 + truncated : truncated;
  }

  /** https://tc39.es/ecma262/#sec-timeclip */
  public static double timeClip(double time) {
    return Math.abs(time) <= MAX_TIME ? Numbers.truncate(time) : Double.NaN;
  }

  private static double whole(double value) {
    return Double.isFinite(value) ? Numbers.truncate(value) : Double.NaN;
  }
}
