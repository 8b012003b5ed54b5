package org.ellipsisjs.runtime.date;

import java.util.Locale;
import java.util.Map;
import org.ellipsisjs.runtime.value.Strings;

/**
 * Reads the loose formats that V8 accepts, such as "Jan 2 2020 3:04 PM EST" and "1/2/2020". Each
 * number goes to the time, the zone or the date, by what is around it and what is still missing.
 */
final class LegacyDateParser {
  private static final int NONE = -1;
  private static final int MOST_DIGITS = 9;

  private static final Map<String, Integer> ZONE_HOURS =
      Map.ofEntries(
          Map.entry("z", 0),
          Map.entry("ut", 0),
          Map.entry("utc", 0),
          Map.entry("gmt", 0),
          Map.entry("edt", -4),
          Map.entry("est", -5),
          Map.entry("cdt", -5),
          Map.entry("cst", -6),
          Map.entry("mdt", -6),
          Map.entry("mst", -7),
          Map.entry("pdt", -7),
          Map.entry("pst", -8));

  private final String text;
  private int at;
  private boolean sawNumber;

  private final int[] date = {1, 1, 1};
  private int dateCount;
  private int namedMonth = NONE;

  private final int[] clock = new int[4];
  private int clockCount;
  private int halfDayStart = NONE;

  /** Zero for local time. */
  private int zoneSign;

  private int zoneHour;
  private int zoneMinute;

  private LegacyDateParser(String text) {
    this.text = text;
  }

  static double parse(String text) {
    LegacyDateParser parser = new LegacyDateParser(text);
    while (parser.peek() != 0) {
      if (!parser.readPart()) {
        return Double.NaN;
      }
    }
    return parser.timeValue();
  }

  private boolean readPart() {
    char c = peek();
    if (isDigit(c)) {
      return readNumber();
    }
    if (isInWord(c)) {
      return readWord();
    }
    at++;
    boolean sign = c == '+' || c == '-';
    if (sign && (clockCount > 0 || (zoneSign != 0 && zoneHour == 0 && zoneMinute == 0))) {
      return readOffset(c == '+' ? 1 : -1);
    }
    if (c == '(') {
      skipComment();
    }
    return !sawNumber || !(sign || c == ')');
  }

  private boolean readNumber() {
    sawNumber = true;
    int number = valueOf(digits());
    if (skip(':')) {
      if (skip(':')) {
        return clockCount == 0 && addToClock(number) && addToClock(0);
      }
      skip('.');
      return addToClock(number);
    }
    boolean continuesClock =
        clockCount > 0 && clockCount < clock.length && number < (clockCount == 3 ? 1000 : 60);
    if (skip('.') && continuesClock) {
      addToClock(number);
      if (!isDigit(peek())) {
        return false;
      }
      endClock(DateParser.milliseconds(digits()));
    } else if (zoneMinute == NONE && number < 60) {
      zoneMinute = number;
    } else if (continuesClock) {
      endClock(number);
      return peek() == 0 || Strings.isWhiteSpace(peek()) || "Zz+-".indexOf(peek()) >= 0;
    } else if (dateCount < date.length) {
      date[dateCount++] = number;
      skip('-');
    } else {
      return false;
    }
    return true;
  }

  private boolean readWord() {
    int start = at;
    while (isInWord(peek())) {
      at++;
    }
    String word = text.substring(start, at).toLowerCase(Locale.ROOT);
    for (int month = 0; month < DateText.MONTHS.size(); month++) {
      if (word.startsWith(DateText.MONTHS.get(month).toLowerCase(Locale.ROOT))) {
        namedMonth = month + 1;
        skip('-');
        return true;
      }
    }
    Integer hours = ZONE_HOURS.get(word);
    if (clockCount > 0 && (word.equals("am") || word.equals("pm"))) {
      halfDayStart = word.equals("am") ? 0 : 12;
    } else if (hours != null && sawNumber) {
      zoneSign = hours < 0 ? -1 : 1;
      zoneHour = Math.abs(hours);
      zoneMinute = 0;
    } else {
      // Unknown words, such as a weekday, may only lead the date.
      return !sawNumber && !isDigit(peek());
    }
    return true;
  }

  private boolean readOffset(int sign) {
    sawNumber = true;
    zoneSign = sign;
    String digits = digits();
    int number = valueOf(digits);
    if (peek() == ':') {
      zoneHour = number;
      zoneMinute = NONE;
      return true;
    }
    zoneHour = digits.length() <= 2 ? number : number / 100;
    zoneMinute = digits.length() <= 2 ? 0 : number % 100;
    return !digits.isEmpty() && digits.length() <= 4;
  }

  private double timeValue() {
    if (dateCount == 0 || (halfDayStart != NONE && clock[0] > 12)) {
      return Double.NaN;
    }
    int hour = halfDayStart == NONE ? clock[0] : clock[0] % 12 + halfDayStart;
    double time =
        TimeValues.makeDate(day(), DateParser.timeOfDay(hour, clock[1], clock[2], clock[3]));
    return zoneSign == 0
        ? LocalZone.utc(time)
        : time - zoneSign * TimeValues.makeTime(zoneHour, Math.max(zoneMinute, 0), 0, 0);
  }

  /** The year leads if the first number cannot be a day; otherwise the order is American. */
  private double day() {
    boolean yearFirst = date[0] < 1 || date[0] > 31;
    if (namedMonth != NONE) {
      return yearFirst ? day(date[0], namedMonth, date[1]) : day(date[1], namedMonth, date[0]);
    }
    return yearFirst ? day(date[0], date[1], date[2]) : day(date[2], date[0], date[1]);
  }

  private static double day(int year, int month, int day) {
    int fullYear = year < 50 ? year + 2000 : year < 100 ? year + 1900 : year;
    return month >= 1 && month <= 12 && day >= 1 && day <= 31
        ? TimeValues.makeDay(fullYear, month - 1, day)
        : Double.NaN;
  }

  private boolean addToClock(int number) {
    if (clockCount == clock.length) {
      return false;
    }
    clock[clockCount++] = number;
    return true;
  }

  private void endClock(int number) {
    addToClock(number);
    clockCount = clock.length;
  }

  private void skipComment() {
    for (int depth = 1; depth > 0 && peek() != 0; at++) {
      depth += peek() == '(' ? 1 : peek() == ')' ? -1 : 0;
    }
  }

  private String digits() {
    int start = at;
    while (isDigit(peek())) {
      at++;
    }
    return text.substring(start, at);
  }

  /** Only the leading digits count. A number that long is out of range anyway. */
  private static int valueOf(String digits) {
    int value = 0;
    int significant = 0;
    for (int i = 0; i < digits.length() && significant < MOST_DIGITS; i++) {
      value = value * 10 + digits.charAt(i) - '0';
      significant += value == 0 ? 0 : 1;
    }
    return value;
  }

  private boolean skip(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  /** Zero at the end. */
  private char peek() {
    return at < text.length() ? text.charAt(at) : 0;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isInWord(char c) {
    return c >= 'A' && !Strings.isWhiteSpace(c);
  }
}
