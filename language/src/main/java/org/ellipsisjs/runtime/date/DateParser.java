package org.ellipsisjs.runtime.date;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** https://tc39.es/ecma262/#sec-date.parse */
public final class DateParser {
  /** The standard format. As in V8, a fraction has any length and an offset may lack its colon. */
  private static final Pattern STANDARD =
      Pattern.compile(
          "(?<year>[+-]\\d{6}|\\d{4})(?:-(?<month>0[1-9]|1[0-2])(?:-(?<day>0[1-9]|[12]\\d|3[01]))?)?"
              + "(?:[Tt](?<hour>\\d\\d):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:\\.(?<fraction>\\d+))?)?"
              + "(?<zone>[Zz]|(?<sign>[+-])(?<zoneHour>[01]\\d|2[0-3]):?(?<zoneMinute>[0-5]\\d))?)?");

  private DateParser() {}

  /** The time value, or NaN. */
  public static double parse(String text) {
    Matcher parts = STANDARD.matcher(text);
    return TimeValues.timeClip(parts.matches() ? standard(parts) : LegacyDateParser.parse(text));
  }

  private static double standard(Matcher parts) {
    if ("-000000".equals(parts.group("year"))) {
      return Double.NaN;
    }
    String fraction = parts.group("fraction");
    double time =
        TimeValues.makeDate(
            TimeValues.makeDay(
                number(parts, "year", 0), number(parts, "month", 1) - 1, number(parts, "day", 1)),
            timeOfDay(
                number(parts, "hour", 0),
                number(parts, "minute", 0),
                number(parts, "second", 0),
                fraction == null ? 0 : milliseconds(fraction)));
    if (parts.group("hour") != null && parts.group("zone") == null) {
      return LocalZone.utc(time);
    }
    double offset =
        TimeValues.makeTime(number(parts, "zoneHour", 0), number(parts, "zoneMinute", 0), 0, 0);
    return "-".equals(parts.group("sign")) ? time + offset : time - offset;
  }

  /** NaN unless a clock can show it. The end of the day, 24:00, counts. */
  static double timeOfDay(int hour, int minute, int second, int millisecond) {
    double time = TimeValues.makeTime(hour, minute, second, millisecond);
    return minute < 60 && second < 60 && millisecond < 1000 && time <= TimeValues.MS_PER_DAY
        ? time
        : Double.NaN;
  }

  /** The value of the digits after a second's decimal point. */
  static int milliseconds(String fraction) {
    return Integer.parseInt(fraction.concat("00"), 0, 3, 10);
  }

  private static int number(Matcher parts, String name, int ifAbsent) {
    String digits = parts.group(name);
    return digits == null ? ifAbsent : Integer.parseInt(digits);
  }
}
