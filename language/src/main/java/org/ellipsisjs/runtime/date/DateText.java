package org.ellipsisjs.runtime.date;

import java.time.LocalDateTime;
import java.util.List;

/** The ways to print a time value that is not NaN. */
public final class DateText {
  public static final String INVALID = "Invalid Date";

  public static final List<String> MONTHS =
      List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");

  private static final List<String> WEEKDAYS =
      List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

  private DateText() {}

  /** "2020-01-02T03:04:05.006Z" */
  public static String iso(double time) {
    LocalDateTime fields = TimeValues.fieldsOf(time);
    int year = fields.getYear();
    String sign = year < 0 ? "-" : year > 9999 ? "+" : "";
    String date =
        String.join(
            "-",
            pad(Math.abs(year), sign.isEmpty() ? 4 : 6),
            pad(fields.getMonthValue(), 2),
            pad(fields.getDayOfMonth(), 2));
    String milliseconds = pad(Math.floorMod((long) time, TimeValues.MS_PER_SECOND), 3);
    return sign + date + "T" + clock(fields) + "." + milliseconds + "Z";
  }

  /** "Thu, 02 Jan 2020 03:04:05 GMT" */
  public static String utc(double time) {
    LocalDateTime fields = TimeValues.fieldsOf(time);
    String day = pad(fields.getDayOfMonth(), 2);
    return String.join(
        " ", weekday(fields) + ",", day, month(fields), year(fields), clock(fields), "GMT");
  }

  /** https://tc39.es/ecma262/#sec-todatestring, which also takes NaN. */
  public static String dateAndTime(double time) {
    return Double.isNaN(time) ? INVALID : date(time) + " " + time(time);
  }

  /** "Thu Jan 02 2020" */
  public static String date(double time) {
    LocalDateTime fields = localFields(time);
    return String.join(
        " ", weekday(fields), month(fields), pad(fields.getDayOfMonth(), 2), year(fields));
  }

  /** "04:04:05 GMT+0100 (Central European Standard Time)" */
  public static String time(double time) {
    int offset = LocalZone.offsetAt(time);
    int minutes = Math.abs(offset) / TimeValues.MS_PER_MINUTE;
    String zone = (offset < 0 ? "GMT-" : "GMT+") + pad(minutes / 60, 2) + pad(minutes % 60, 2);
    return clock(localFields(time)) + " " + zone + " (" + LocalZone.nameAt(time) + ")";
  }

  /** "1/2/2020", as in the United States. */
  public static String localeDate(double time) {
    LocalDateTime fields = localFields(time);
    int yearOfEra = fields.getYear() > 0 ? fields.getYear() : 1 - fields.getYear();
    return fields.getMonthValue() + "/" + fields.getDayOfMonth() + "/" + yearOfEra;
  }

  /** "4:04:05 AM", as in the United States. */
  public static String localeTime(double time) {
    LocalDateTime fields = localFields(time);
    int hour = (fields.getHour() + 11) % 12 + 1;
    return hour + minutesAndSeconds(fields) + (fields.getHour() < 12 ? " AM" : " PM");
  }

  private static LocalDateTime localFields(double time) {
    return TimeValues.fieldsOf(LocalZone.localTime(time));
  }

  private static String weekday(LocalDateTime fields) {
    return WEEKDAYS.get(fields.getDayOfWeek().getValue() - 1);
  }

  private static String month(LocalDateTime fields) {
    return MONTHS.get(fields.getMonthValue() - 1);
  }

  private static String year(LocalDateTime fields) {
    return (fields.getYear() < 0 ? "-" : "") + pad(Math.abs(fields.getYear()), 4);
  }

  private static String clock(LocalDateTime fields) {
    return pad(fields.getHour(), 2) + minutesAndSeconds(fields);
  }

  private static String minutesAndSeconds(LocalDateTime fields) {
    return ":" + pad(fields.getMinute(), 2) + ":" + pad(fields.getSecond(), 2);
  }

  private static String pad(int value, int width) {
    String digits = Integer.toString(value);
    return "0".repeat(Math.max(0, width - digits.length())).concat(digits);
  }
}
