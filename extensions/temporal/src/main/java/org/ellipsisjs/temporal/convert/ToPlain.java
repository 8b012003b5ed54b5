package org.ellipsisjs.temporal.convert;

import java.time.LocalTime;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.calendar.Calendars;
import org.ellipsisjs.temporal.calendar.GregorianMonths;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;
import org.ellipsisjs.temporal.iso.IsoLimits;
import org.ellipsisjs.temporal.iso.Overflow;
import org.ellipsisjs.temporal.text.IsoStrings;
import org.ellipsisjs.temporal.text.ParsedIso;
import org.ellipsisjs.temporal.value.CalendarObject;
import org.ellipsisjs.temporal.value.JsPlainDate;
import org.ellipsisjs.temporal.value.JsPlainDateTime;
import org.ellipsisjs.temporal.value.JsPlainMonthDay;
import org.ellipsisjs.temporal.value.JsPlainYearMonth;
import org.ellipsisjs.temporal.value.TimeOfDay;

/**
 * Makes a new plain value of a Temporal object, a property bag or a string. The options are read
 * after the item, and are checked even where they can have no effect.
 */
public final class ToPlain {
  private ToPlain() {}

  private static Overflow overflow(Object options) {
    return TemporalOptions.of(options).overflow();
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-totemporaldate */
  public static JsPlainDate date(Object given, Object options) {
    Object item = FromJavaTime.orSame(given);
    if (item instanceof CalendarObject dated && dated.hasWholeDate()) {
      overflow(options);
      return JsPlainDate.of(dated.isoDate(), dated.calendar());
    }
    if (item instanceof JsObject object) {
      PropertyBag bag = PropertyBag.read(object, PropertyBag.DATE);
      return JsPlainDate.of(bag.date().toDate(overflow(options)), bag.calendar());
    }
    ParsedIso parsed = IsoStrings.dateTime(FieldValues.string(item, "a date"));
    return JsPlainDate.of(parsed.date(), calendarOf(parsed, options));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-totemporaldatetime */
  public static JsPlainDateTime dateTime(Object given, Object options) {
    Object item = FromJavaTime.orSame(given);
    if (item instanceof CalendarObject dated && dated.hasWholeDate()) {
      overflow(options);
      LocalTime time = dated instanceof TimeOfDay timed ? timed.time() : LocalTime.MIDNIGHT;
      return JsPlainDateTime.of(dated.isoDate().atTime(time), dated.calendar());
    }
    if (item instanceof JsObject object) {
      PropertyBag bag = PropertyBag.read(object, PropertyBag.DATE_TIME);
      return JsPlainDateTime.of(bag.toDateTime(overflow(options)), bag.calendar());
    }
    ParsedIso parsed = IsoStrings.dateTime(FieldValues.string(item, "a date and time"));
    return JsPlainDateTime.of(parsed.dateTime(), calendarOf(parsed, options));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-totemporaltime */
  public static LocalTime time(Object given, Object options) {
    Object item = FromJavaTime.orSame(given);
    if (item instanceof JsObject object && !(item instanceof TimeOfDay)) {
      PropertyBag bag = PropertyBag.read(object, PropertyBag.TIME, GregorianMonths.ISO).notEmpty();
      return bag.time().toTime(LocalTime.MIDNIGHT, overflow(options));
    }
    LocalTime time =
        item instanceof TimeOfDay timed
            ? timed.time()
            : IsoStrings.time(FieldValues.string(item, "a time"));
    overflow(options);
    return time;
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-totimerecordormidnight */
  public static LocalTime timeOrMidnight(Object item) {
    return item == Undefined.INSTANCE ? LocalTime.MIDNIGHT : time(item, Undefined.INSTANCE);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-totemporalyearmonth */
  public static JsPlainYearMonth yearMonth(Object given, Object options) {
    Object item = FromJavaTime.orSame(given);
    if (item instanceof JsPlainYearMonth same) {
      overflow(options);
      return JsPlainYearMonth.of(same.isoDate(), same.calendar());
    }
    if (item instanceof JsObject object) {
      PropertyBag bag = PropertyBag.read(object, PropertyBag.YEAR_MONTH);
      return JsPlainYearMonth.of(bag.date().toYearMonth(overflow(options)), bag.calendar());
    }
    ParsedIso parsed = IsoStrings.yearMonth(FieldValues.string(item, "a year and month"));
    TemporalCalendar calendar = calendarOf(parsed, options);
    return JsPlainYearMonth.containing(IsoLimits.checkYearMonth(parsed.date()), calendar);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-totemporalmonthday */
  public static JsPlainMonthDay monthDay(Object given, Object options) {
    Object item = FromJavaTime.orSame(given);
    if (item instanceof JsPlainMonthDay same) {
      overflow(options);
      return JsPlainMonthDay.of(same.isoDate(), same.calendar());
    }
    if (item instanceof JsObject object) {
      PropertyBag bag = PropertyBag.read(object, PropertyBag.DATE);
      return JsPlainMonthDay.of(bag.date().toMonthDay(overflow(options)), bag.calendar());
    }
    ParsedIso parsed = IsoStrings.monthDay(FieldValues.string(item, "a month and day"));
    TemporalCalendar calendar = calendarOf(parsed, options);
    return JsPlainMonthDay.containing(
        calendar.isIso() ? parsed.date() : IsoLimits.check(parsed.date()), calendar);
  }

  private static TemporalCalendar calendarOf(ParsedIso parsed, Object options) {
    TemporalCalendar calendar = Calendars.named(parsed.calendar());
    overflow(options);
    return calendar;
  }
}
