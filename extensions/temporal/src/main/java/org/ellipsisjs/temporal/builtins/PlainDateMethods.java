package org.ellipsisjs.temporal.builtins;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.calendar.DateArithmetic;
import org.ellipsisjs.temporal.calendar.DateFields;
import org.ellipsisjs.temporal.convert.FieldValues;
import org.ellipsisjs.temporal.convert.PropertyBag;
import org.ellipsisjs.temporal.convert.ToPlain;
import org.ellipsisjs.temporal.convert.ToZoned;
import org.ellipsisjs.temporal.iso.DateDuration;
import org.ellipsisjs.temporal.value.CalendarObject;
import org.ellipsisjs.temporal.value.JsPlainDate;
import org.ellipsisjs.temporal.value.JsPlainDateTime;
import org.ellipsisjs.temporal.value.JsPlainMonthDay;
import org.ellipsisjs.temporal.value.JsPlainYearMonth;

/** https://tc39.es/proposal-temporal/#sec-temporal-plaindate-objects */
final class PlainDateMethods {
  private static final TruffleString PLAIN_TIME = Keys.name("plainTime");

  private PlainDateMethods() {}

  private static CalendarObject self(Arguments call) {
    return Owners.receiver(call, CalendarObject.class);
  }

  private static JsPlainDate convert(Object item) {
    return ToPlain.date(item, Undefined.INSTANCE);
  }

  @Builtin(of = "Temporal.PlainDate", name = "from", length = 1)
  static Object from(Object receiver, Object item, Object options) {
    return ToPlain.date(item, options);
  }

  @Builtin(of = "Temporal.PlainDate", name = "compare", length = 2)
  static int compare(Object receiver, Object one, Object two) {
    return Integer.signum(convert(one).isoDate().compareTo(convert(two).isoDate()));
  }

  @Builtin(of = Owners.DATE_TIME, name = "toPlainDate")
  @Builtin(of = Owners.ZONED, name = "toPlainDate")
  static Object toPlainDate(Arguments call) {
    return convert(self(call));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-adddurationtodate */
  @Builtin(of = Owners.DATE, name = "add", length = 1)
  @Builtin(of = Owners.DATE, name = "subtract", length = 1)
  static Object add(Arguments call) {
    CalendarObject date = self(call);
    DateDuration duration = Owners.addend(call).toDateDuration();
    return JsPlainDate.of(
        DateArithmetic.add(date.calendar(), date.isoDate(), duration, Owners.overflow(call)),
        date.calendar());
  }

  @Builtin(of = Owners.DATE, name = "with", length = 1)
  static Object with(Arguments call) {
    CalendarObject date = self(call);
    DateFields fields = PropertyBag.changes(call.get(0), PropertyBag.DATE, date.calendar()).date();
    return JsPlainDate.of(
        fields.orThoseOf(date.isoDate()).toDate(Owners.overflow(call)), date.calendar());
  }

  @Builtin(of = Owners.DATE, name = "withCalendar", length = 1)
  static Object withCalendar(Arguments call) {
    return JsPlainDate.of(self(call).isoDate(), FieldValues.calendar(call.get(0)));
  }

  @Builtin(of = Owners.DATE, name = "equals", length = 1)
  static boolean isEqual(Arguments call) {
    return self(call).hasDateOf(convert(call.get(0)));
  }

  @Builtin(of = Owners.DATE, name = "toPlainYearMonth")
  static Object toPlainYearMonth(Arguments call) {
    CalendarObject date = self(call);
    return JsPlainYearMonth.containing(date.isoDate(), date.calendar());
  }

  @Builtin(of = Owners.DATE, name = "toPlainMonthDay")
  static Object toPlainMonthDay(Arguments call) {
    CalendarObject date = self(call);
    return JsPlainMonthDay.containing(date.isoDate(), date.calendar());
  }

  @Builtin(of = Owners.DATE, name = "toPlainDateTime")
  @Builtin(of = Owners.DATE_TIME, name = "withPlainTime")
  static Object atTime(Arguments call) {
    CalendarObject date = self(call);
    return JsPlainDateTime.of(
        date.isoDate().atTime(ToPlain.timeOrMidnight(call.get(0))), date.calendar());
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal.plaindate.prototype.tozoneddatetime */
  @Builtin(of = Owners.DATE, name = "toZonedDateTime", length = 1)
  static Object toZonedDateTime(Arguments call) {
    CalendarObject date = self(call);
    Object item = call.get(0);
    Object named =
        item instanceof JsObject object ? object.get(FieldValues.TIME_ZONE) : Undefined.INSTANCE;
    if (named == Undefined.INSTANCE) {
      return ToZoned.onDay(date, FieldValues.zone(item), Undefined.INSTANCE);
    }
    return ToZoned.onDay(date, FieldValues.zone(named), ((JsObject) item).get(PLAIN_TIME));
  }
}
