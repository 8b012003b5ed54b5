package org.ellipsisjs.temporal.builtins;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.calendar.DateFields;
import org.ellipsisjs.temporal.convert.PropertyBag;
import org.ellipsisjs.temporal.convert.ToPlain;
import org.ellipsisjs.temporal.iso.Overflow;
import org.ellipsisjs.temporal.value.JsPlainDate;
import org.ellipsisjs.temporal.value.JsPlainMonthDay;

/** https://tc39.es/proposal-temporal/#sec-temporal-plainmonthday-objects */
final class MonthDayMethods {
  private MonthDayMethods() {}

  private static JsPlainMonthDay self(Arguments call) {
    return Owners.receiver(call, JsPlainMonthDay.class);
  }

  @Builtin(of = "Temporal.PlainMonthDay", name = "from", length = 1)
  static Object from(Object receiver, Object item, Object options) {
    return ToPlain.monthDay(item, options);
  }

  @Builtin(of = Owners.MONTH_DAY, name = "with", length = 1)
  static Object with(Arguments call) {
    JsPlainMonthDay value = self(call);
    DateFields fields = PropertyBag.changes(call.get(0), PropertyBag.DATE, value.calendar()).date();
    return JsPlainMonthDay.of(
        fields.orMonthAndDayOf(value.isoDate()).toMonthDay(Owners.overflow(call)),
        value.calendar());
  }

  @Builtin(of = Owners.MONTH_DAY, name = "equals", length = 1)
  static boolean isEqual(Arguments call) {
    return self(call).hasDateOf(ToPlain.monthDay(call.get(0), Undefined.INSTANCE));
  }

  @Builtin(of = Owners.MONTH_DAY, name = "toPlainDate", length = 1)
  static Object toPlainDate(Arguments call) {
    JsPlainMonthDay value = self(call);
    DateFields fields =
        PropertyBag.remainder(call.get(0), PropertyBag.Group.YEAR, value.calendar());
    return JsPlainDate.of(
        fields.orMonthAndDayOf(value.isoDate()).toDate(Overflow.CONSTRAIN), value.calendar());
  }
}
