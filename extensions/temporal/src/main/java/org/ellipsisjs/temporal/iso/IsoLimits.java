package org.ellipsisjs.temporal.iso;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;

/** Temporal's range: a hundred million days on each side of 1970. */
public final class IsoLimits {
  public static final int SECONDS_PER_DAY = 86_400;
  private static final long MAX_DAYS = 100_000_000;
  private static final Instant LAST = Instant.ofEpochSecond(MAX_DAYS * SECONDS_PER_DAY);
  private static final Instant FIRST = Instant.ofEpochSecond(-MAX_DAYS * SECONDS_PER_DAY);

  /** Every calendar's years are well within this, and arithmetic on such years cannot overflow. */
  private static final int MAX_YEAR = 300_000;

  private IsoLimits() {}

  /** https://tc39.es/proposal-temporal/#sec-temporal-isvalidepochnanoseconds */
  public static boolean contain(Instant instant) {
    return !instant.isBefore(FIRST) && !instant.isAfter(LAST);
  }

  public static Instant check(Instant instant) {
    if (!contain(instant)) {
      throw outOfRange("Instant");
    }
    return instant;
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-isodatewithinlimits */
  public static LocalDate check(LocalDate date) {
    checkDay(date.toEpochDay());
    return date;
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-isodatetimewithinlimits */
  public static LocalDateTime check(LocalDateTime dateTime) {
    long day = checkDay(dateTime.toLocalDate().toEpochDay());
    if (day < -MAX_DAYS && dateTime.toLocalTime().equals(LocalTime.MIDNIGHT)) {
      throw outOfRange("Date");
    }
    return dateTime;
  }

  /** The date of a day since 1970, if it is within the limits. */
  public static LocalDate dateOf(long epochDay) {
    return LocalDate.ofEpochDay(checkDay(epochDay));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-isoyearmonthwithinlimits */
  public static LocalDate checkYearMonth(LocalDate date) {
    long months = date.getYear() * 12L + date.getMonthValue();
    if (months < -271_821 * 12 + 4 || months > 275_760 * 12 + 9) {
      throw outOfRange("Month");
    }
    return date;
  }

  /** https://tc39.es/proposal-temporal/#sec-checkisodaysrange */
  public static void checkDaysRange(LocalDate date) {
    if (Math.abs(date.toEpochDay()) > MAX_DAYS) {
      throw outOfRange("Date");
    }
  }

  /** Refuses a year of any calendar that is far out of range. A finer check must follow. */
  public static int checkYear(double year) {
    if (Math.abs(year) > MAX_YEAR) {
      throw outOfRange("Year");
    }
    return (int) year;
  }

  /** Refuses a span of days since 1970 of which none is within the limits. */
  public static void checkSomeDay(long first, long last) {
    checkDay(Math.max(first, Math.min(last, 0)));
  }

  private static long checkDay(long epochDay) {
    if (epochDay < -MAX_DAYS - 1 || epochDay > MAX_DAYS) {
      throw outOfRange("Date");
    }
    return epochDay;
  }

  public static JsException outOfRange(String what) {
    return Errors.rangeError("%s is outside the range of Temporal", what);
  }
}
