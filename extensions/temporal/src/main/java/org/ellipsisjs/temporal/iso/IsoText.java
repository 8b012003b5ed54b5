package org.ellipsisjs.temporal.iso;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;

/** Prints dates, times and offsets as RFC 9557 has them. */
public final class IsoText {
  /** A precision: as many digits of a fraction as it needs. */
  public static final int AUTO = -1;

  /** A precision: no seconds. */
  public static final int MINUTES = -2;

  private IsoText() {}

  public static String yearMonth(LocalDate date) {
    int year = date.getYear();
    String digits =
        year >= 0 && year <= 9999 ? pad(year, 4) : (year < 0 ? "-" : "+") + pad(Math.abs(year), 6);
    return digits + "-" + pad(date.getMonthValue(), 2);
  }

  public static String monthDay(LocalDate date) {
    return pad(date.getMonthValue(), 2) + "-" + pad(date.getDayOfMonth(), 2);
  }

  public static String date(LocalDate date) {
    return yearMonth(date) + "-" + pad(date.getDayOfMonth(), 2);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-formattimestring */
  public static String time(LocalTime time, int precision) {
    String minutes = pad(time.getHour(), 2) + ":" + pad(time.getMinute(), 2);
    return precision == MINUTES
        ? minutes
        : minutes + ":" + pad(time.getSecond(), 2) + fraction(time.getNano(), precision);
  }

  public static String dateTime(LocalDateTime dateTime, int precision) {
    return date(dateTime.toLocalDate()) + "T" + time(dateTime.toLocalTime(), precision);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-formatutcoffsetnanoseconds */
  public static String offset(int seconds) {
    return (seconds < 0 ? "-" : "+")
        + time(LocalTime.ofSecondOfDay(Math.abs(seconds)), seconds % 60 == 0 ? MINUTES : AUTO);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-formatfractionalseconds */
  public static String fraction(int nanoseconds, int precision) {
    String digits = pad(nanoseconds, 9);
    int length = precision == AUTO ? digits.length() : precision;
    while (precision == AUTO && length > 0 && digits.charAt(length - 1) == '0') {
      length--;
    }
    return length == 0 ? "" : "." + digits.substring(0, length);
  }

  private static String pad(int number, int width) {
    String digits = Integer.toString(number);
    return "0".repeat(width - digits.length()).concat(digits);
  }
}
