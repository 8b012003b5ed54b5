package org.ellipsisjs.temporal.text;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.util.Objects;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.temporal.iso.Nanoseconds;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/proposal-temporal/#sec-temporal-iso8601grammar. A false result is a mismatch. */
final class IsoParser {
  /** What comes before the annotations. */
  enum Form {
    DATE_TIME,
    TIME,
    YEAR_MONTH,
    MONTH_DAY
  }

  private static final String ISO = "iso8601";
  private static final int NONE = IsoScanner.NONE;

  private final IsoScanner in;

  /** A leap year, for a text that has none. */
  private int year = 1972;

  private int month = 1;
  private int day = 1;
  private @Nullable LocalTime time;
  private boolean utc;
  private @Nullable UtcOffset offset;
  private @Nullable String zone;
  private @Nullable String calendar;
  private boolean calendarIsCritical;

  private IsoParser(String text) {
    this.in = new IsoScanner(text);
  }

  /** Null if the text does not have the form. */
  static @Nullable ParsedIso parse(String text, Form form) {
    IsoParser parser = new IsoParser(text);
    if (!parser.body(form, text) || !parser.annotations()) {
      return null;
    }
    String calendar = Objects.requireNonNullElse(parser.calendar, ISO);
    // In another calendar, a part of an ISO date means nothing.
    if ((form == Form.YEAR_MONTH || form == Form.MONTH_DAY) && !calendar.equalsIgnoreCase(ISO)) {
      return null;
    }
    LocalDate date = LocalDate.of(parser.year, parser.month, parser.day);
    return new ParsedIso(date, parser.time, parser.utc, parser.offset, parser.zone, calendar);
  }

  static @Nullable UtcOffset parseOffset(String text) {
    IsoParser parser = new IsoParser(text);
    return parser.optionalOffset() && parser.in.atEnd() ? parser.offset : null;
  }

  private boolean body(Form form, String text) {
    boolean matches =
        switch (form) {
          case DATE_TIME -> date() && (!(in.takeLetter('T') || in.take(' ')) || timeAndOffset());
          case TIME -> (in.takeLetter('T') || !looksLikeDate(text)) && timeAndOffset() && !utc;
          case YEAR_MONTH -> year() && optionalHyphen() && month();
          case MONTH_DAY -> (!in.take('-') || in.take('-')) && month() && optionalHyphen() && day();
        };
    return matches && (in.atEnd() || in.at('['));
  }

  /** Such as "1214" and "2021-12", which are times too. */
  private static boolean looksLikeDate(String text) {
    return new IsoParser(text).body(Form.YEAR_MONTH, text)
        || new IsoParser(text).body(Form.MONTH_DAY, text);
  }

  private boolean date() {
    if (!year()) {
      return false;
    }
    boolean extended = in.take('-');
    return month() && in.take('-') == extended && day();
  }

  private boolean optionalHyphen() {
    in.take('-');
    return true;
  }

  private boolean year() {
    int sign = in.sign();
    int digits = in.digits(sign == 0 ? 4 : 6, Integer.MAX_VALUE);
    year = sign < 0 ? -digits : digits;
    return digits != NONE && !(sign < 0 && digits == 0);
  }

  private boolean month() {
    month = in.digits(2, 12);
    return month > 0;
  }

  private boolean day() {
    day = in.digits(2, Month.of(month).length(Year.isLeap(year)));
    return day > 0;
  }

  private boolean timeAndOffset() {
    UtcOffset clock = clock(60);
    if (clock == null) {
      return false;
    }
    time = LocalTime.ofNanoOfDay(clock.nanoseconds());
    utc = in.takeLetter('Z');
    if (utc) {
      offset = UtcOffset.exactly(0);
    }
    return utc || optionalOffset();
  }

  private boolean optionalOffset() {
    int sign = in.sign();
    UtcOffset size = sign == 0 ? null : clock(59);
    if (size != null) {
      offset = new UtcOffset(sign * size.nanoseconds(), size.hasSeconds());
    }
    return sign == 0 || size != null;
  }

  /** Hours and what follows them, as an offset from midnight. A leap second counts as the 59th. */
  private @Nullable UtcOffset clock(int lastSecond) {
    int hour = in.digits(2, 23);
    boolean extended = in.take(':');
    int minute = extended || in.atDigit() ? in.digits(2, 59) : 0;
    boolean hasSeconds = extended ? in.take(':') : in.atDigit();
    int second = hasSeconds ? in.digits(2, lastSecond) : 0;
    if (hour == NONE || minute == NONE || second == NONE) {
      return null;
    }
    int fraction = hasSeconds ? Math.max(0, in.fraction()) : 0;
    long seconds = (hour * 60L + minute) * 60 + Math.min(second, 59);
    return new UtcOffset(seconds * Nanoseconds.PER_SECOND + fraction, hasSeconds);
  }

  private boolean annotations() {
    for (boolean first = true; in.take('['); first = false) {
      Safepoint.poll(null);
      boolean critical = in.take('!');
      String name = in.takeWhile(unit -> unit != '=' && unit != ']');
      boolean valid =
          in.take('=')
              ? annotation(name, in.takeWhile(unit -> unit != ']'), critical)
              : first && zoneAnnotation(name);
      if (!valid || !in.take(']')) {
        return false;
      }
    }
    return in.atEnd();
  }

  private boolean zoneAnnotation(String name) {
    zone = name;
    UtcOffset fixed = parseOffset(name);
    return fixed != null ? !fixed.hasSeconds() : AnnotationNames.isZoneName(name);
  }

  /** The first calendar counts. Whatever else is there is ignored, unless it is critical. */
  private boolean annotation(String key, String value, boolean critical) {
    if (!AnnotationNames.isKey(key) || !AnnotationNames.isValue(value)) {
      return false;
    }
    if (!key.equals("u-ca")) {
      return !critical;
    }
    if (calendar != null) {
      return !critical && !calendarIsCritical;
    }
    calendar = value;
    calendarIsCritical = critical;
    return true;
  }
}
