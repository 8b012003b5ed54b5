package org.ellipsisjs.temporal.builtins;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.calendar.DateArithmetic;
import org.ellipsisjs.temporal.calendar.DateFields;
import org.ellipsisjs.temporal.convert.PropertyBag;
import org.ellipsisjs.temporal.convert.ToPlain;
import org.ellipsisjs.temporal.iso.InternalDuration;
import org.ellipsisjs.temporal.iso.Overflow;
import org.ellipsisjs.temporal.value.JsPlainDate;
import org.ellipsisjs.temporal.value.JsPlainYearMonth;

/** https://tc39.es/proposal-temporal/#sec-temporal-plainyearmonth-objects */
final class YearMonthMethods {
  private YearMonthMethods() {}

  private static JsPlainYearMonth self(Arguments call) {
    return Owners.receiver(call, JsPlainYearMonth.class);
  }

  private static JsPlainYearMonth convert(Object item) {
    return ToPlain.yearMonth(item, Undefined.INSTANCE);
  }

  @Builtin(of = "Temporal.PlainYearMonth", name = "from", length = 1)
  static Object from(Object receiver, Object item, Object options) {
    return ToPlain.yearMonth(item, options);
  }

  @Builtin(of = "Temporal.PlainYearMonth", name = "compare", length = 2)
  static int compare(Object receiver, Object one, Object two) {
    return Integer.signum(convert(one).isoDate().compareTo(convert(two).isoDate()));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-adddurationtoyearmonth */
  @Builtin(of = Owners.YEAR_MONTH, name = "add", length = 1)
  @Builtin(of = Owners.YEAR_MONTH, name = "subtract", length = 1)
  static Object add(Arguments call) {
    JsPlainYearMonth value = self(call);
    InternalDuration duration = Owners.addend(call).toInternal();
    Overflow overflow = Owners.overflow(call);
    if (duration.date().weeks() != 0 || !duration.timeWithDays().isZero()) {
      throw Errors.rangeError("A PlainYearMonth can add only years and months");
    }
    return JsPlainYearMonth.of(
        DateArithmetic.add(value.calendar(), value.firstDay(), duration.date(), overflow),
        value.calendar());
  }

  @Builtin(of = Owners.YEAR_MONTH, name = "with", length = 1)
  static Object with(Arguments call) {
    JsPlainYearMonth value = self(call);
    DateFields fields =
        PropertyBag.changes(call.get(0), PropertyBag.YEAR_MONTH, value.calendar()).date();
    return JsPlainYearMonth.of(
        fields.orThoseOf(value.isoDate()).toYearMonth(Owners.overflow(call)), value.calendar());
  }

  @Builtin(of = Owners.YEAR_MONTH, name = "equals", length = 1)
  static boolean isEqual(Arguments call) {
    return self(call).hasDateOf(convert(call.get(0)));
  }

  @Builtin(of = Owners.YEAR_MONTH, name = "toPlainDate", length = 1)
  static Object toPlainDate(Arguments call) {
    JsPlainYearMonth value = self(call);
    DateFields fields = PropertyBag.remainder(call.get(0), PropertyBag.Group.DAY, value.calendar());
    return JsPlainDate.of(
        fields.orThoseOf(value.isoDate()).toDate(Overflow.CONSTRAIN), value.calendar());
  }
}
