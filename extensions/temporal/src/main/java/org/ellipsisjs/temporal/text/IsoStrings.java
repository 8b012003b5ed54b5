package org.ellipsisjs.temporal.text;

import java.time.Instant;
import java.time.LocalTime;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.temporal.iso.IsoLimits;
import org.jspecify.annotations.Nullable;

/** Which forms of text each kind of value takes. Anything else is a RangeError. */
public final class IsoStrings {
  private IsoStrings() {}

  /** A date, with or without a time. A "Z" is refused, since the local time is then unknown. */
  public static ParsedIso dateTime(String text) {
    return plain(IsoParser.parse(text, IsoParser.Form.DATE_TIME), "date", text);
  }

  public static ParsedIso zonedDateTime(String text) {
    ParsedIso parsed = require(IsoParser.parse(text, IsoParser.Form.DATE_TIME), "date", text);
    if (parsed.zone() == null) {
      throw Errors.rangeError("A time zone in brackets is required: %s", text);
    }
    return parsed;
  }

  /** Either of the two above. */
  public static ParsedIso relativeTo(String text) {
    ParsedIso parsed = IsoParser.parse(text, IsoParser.Form.DATE_TIME);
    return parsed != null && parsed.zone() != null ? parsed : plain(parsed, "date", text);
  }

  public static Instant instant(String text) {
    ParsedIso parsed = require(IsoParser.parse(text, IsoParser.Form.DATE_TIME), "instant", text);
    UtcOffset offset = parsed.offset();
    if (offset == null) {
      throw Errors.rangeError("An instant needs a time and an offset or Z: %s", text);
    }
    return IsoLimits.check(offset.instantOf(parsed.dateTime()));
  }

  public static LocalTime time(String text) {
    return require(orDateTime(text, IsoParser.Form.TIME, "time").time(), "time", text);
  }

  public static ParsedIso yearMonth(String text) {
    return orDateTime(text, IsoParser.Form.YEAR_MONTH, "year and month");
  }

  public static ParsedIso monthDay(String text) {
    return orDateTime(text, IsoParser.Form.MONTH_DAY, "month and day");
  }

  /** Null if the text has none of the forms. */
  public static @Nullable ParsedIso any(String text) {
    for (IsoParser.Form form : IsoParser.Form.values()) {
      ParsedIso parsed = IsoParser.parse(text, form);
      if (parsed != null) {
        return parsed;
      }
    }
    return null;
  }

  /** Null if the text is no offset. */
  public static @Nullable UtcOffset offset(String text) {
    return IsoParser.parseOffset(text);
  }

  private static ParsedIso orDateTime(String text, IsoParser.Form form, String what) {
    ParsedIso parsed = IsoParser.parse(text, form);
    return plain(
        parsed != null ? parsed : IsoParser.parse(text, IsoParser.Form.DATE_TIME), what, text);
  }

  private static ParsedIso plain(@Nullable ParsedIso parsed, String what, String text) {
    if (parsed != null && parsed.utc()) {
      throw Errors.rangeError("A plain %s cannot have the suffix Z: %s", what, text);
    }
    return require(parsed, what, text);
  }

  private static <T> T require(@Nullable T parsed, String what, String text) {
    if (parsed == null) {
      throw Errors.rangeError("Invalid %s: %s", what, text);
    }
    return parsed;
  }
}
