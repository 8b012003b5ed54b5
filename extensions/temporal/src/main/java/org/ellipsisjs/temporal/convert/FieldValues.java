package org.ellipsisjs.temporal.convert;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.calendar.Calendars;
import org.ellipsisjs.temporal.calendar.GregorianMonths;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;
import org.ellipsisjs.temporal.text.IsoStrings;
import org.ellipsisjs.temporal.text.ParsedIso;
import org.ellipsisjs.temporal.text.UtcOffset;
import org.ellipsisjs.temporal.value.CalendarObject;
import org.ellipsisjs.temporal.value.JsPlainTime;
import org.ellipsisjs.temporal.value.JsZonedDateTime;
import org.ellipsisjs.temporal.zone.TemporalZone;
import org.ellipsisjs.temporal.zone.TemporalZones;

/** Converts single arguments and properties. */
public final class FieldValues {
  private static final TruffleString CALENDAR = Keys.name("calendar");
  public static final TruffleString TIME_ZONE = Keys.name("timeZone");

  private FieldValues() {}

  /** https://tc39.es/proposal-temporal/#sec-tointegerwithtruncation */
  public static double integer(Object value, String name) {
    double number = Conversions.toNumber(value);
    if (!Double.isFinite(number)) {
      throw Errors.rangeError("%s must be a finite number, not %s", name, Numbers.of(number));
    }
    return Numbers.truncate(number) + 0.0;
  }

  /** https://tc39.es/proposal-temporal/#sec-tointegerifintegral */
  public static double integral(Object value, String name) {
    double number = Conversions.toNumber(value);
    if (!Double.isFinite(number) || number != Math.rint(number)) {
      throw Errors.rangeError("%s must be an integer, not %s", name, Numbers.of(number));
    }
    return number;
  }

  /** https://tc39.es/proposal-temporal/#sec-topositiveintegerwithtruncation */
  static double positiveInteger(Object value, String name) {
    double number = integer(value, name);
    if (number <= 0) {
      throw Errors.rangeError("%s must be positive, not %s", name, Numbers.of(number));
    }
    return number;
  }

  /** Nothing is converted to a string. */
  public static String string(Object value, String what) {
    if (!(value instanceof TruffleString text)) {
      throw Errors.typeError("%s is not %s", Errors.quote(value), what);
    }
    return Strings.toJava(text);
  }

  /** An object may give a string, but no other primitive is converted. */
  static String primitiveString(Object value, String what) {
    return string(Conversions.toPrimitive(value, Conversions.Hint.STRING), what);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-tooffsetstring */
  static UtcOffset offset(Object value) {
    String text = primitiveString(value, "an offset");
    UtcOffset offset = IsoStrings.offset(text);
    if (offset == null) {
      throw Errors.rangeError("Invalid offset: %s", text);
    }
    return UtcOffset.exactly(offset.nanoseconds());
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-totemporaltimezoneidentifier */
  public static TemporalZone zone(Object value) {
    return value instanceof JsZonedDateTime zoned
        ? zoned.zone()
        : TemporalZones.parse(string(value, "a time zone"));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-totemporalcalendaridentifier */
  public static TemporalCalendar calendar(Object value) {
    if (value instanceof CalendarObject dated) {
      return dated.calendar();
    }
    String text = string(value, "a calendar");
    ParsedIso parsed = IsoStrings.any(text);
    return Calendars.named(parsed == null ? text : parsed.calendar());
  }

  /** A constructor takes only an identifier, or nothing. */
  public static TemporalCalendar calendarId(Object value) {
    return value == Undefined.INSTANCE
        ? GregorianMonths.ISO
        : Calendars.named(string(value, "a calendar's identifier"));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-gettemporalcalendaridentifierwithisodefault */
  static TemporalCalendar calendarOf(JsObject item) {
    Object value = item instanceof CalendarObject ? item : item.get(CALENDAR);
    return value == Undefined.INSTANCE ? GregorianMonths.ISO : calendar(value);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-ispartialtemporalobject */
  static JsObject partial(Object value) {
    if (!(value instanceof JsObject object)
        || value instanceof CalendarObject
        || value instanceof JsPlainTime) {
      throw Errors.typeError("with() takes a plain object of fields, not %s", Errors.quote(value));
    }
    if (object.get(CALENDAR) != Undefined.INSTANCE || object.get(TIME_ZONE) != Undefined.INSTANCE) {
      throw Errors.typeError("with() cannot change the calendar or the timeZone");
    }
    return object;
  }
}
