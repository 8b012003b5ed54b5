package org.ellipsisjs.temporal.builtins;

import java.time.LocalTime;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.calendar.GregorianMonths;
import org.ellipsisjs.temporal.convert.PropertyBag;
import org.ellipsisjs.temporal.convert.RoundingOptions;
import org.ellipsisjs.temporal.convert.ToPlain;
import org.ellipsisjs.temporal.iso.TemporalUnit;
import org.ellipsisjs.temporal.value.JsPlainTime;
import org.ellipsisjs.temporal.value.TimeOfDay;

/** https://tc39.es/proposal-temporal/#sec-temporal-plaintime-objects */
final class PlainTimeMethods {
  private PlainTimeMethods() {}

  private static LocalTime self(Arguments call) {
    return Owners.receiver(call, JsPlainTime.class).time();
  }

  private static LocalTime convert(Object item) {
    return ToPlain.time(item, Undefined.INSTANCE);
  }

  @Builtin(of = "Temporal.PlainTime", name = "from", length = 1)
  static Object from(Object receiver, Object item, Object options) {
    return JsPlainTime.of(ToPlain.time(item, options));
  }

  @Builtin(of = "Temporal.PlainTime", name = "compare", length = 2)
  static int compare(Object receiver, Object one, Object two) {
    return Integer.signum(convert(one).compareTo(convert(two)));
  }

  @Builtin(of = Owners.DATE_TIME, name = "toPlainTime")
  @Builtin(of = Owners.ZONED, name = "toPlainTime")
  static Object toPlainTime(Arguments call) {
    return JsPlainTime.of(Owners.receiver(call, TimeOfDay.class).time());
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-adddurationtotime */
  @Builtin(of = Owners.TIME, name = "add", length = 1)
  @Builtin(of = Owners.TIME, name = "subtract", length = 1)
  static Object add(Arguments call) {
    return JsPlainTime.of(self(call).plus(Owners.addend(call).toInternal().time()));
  }

  @Builtin(of = Owners.TIME, name = "with", length = 1)
  static Object with(Arguments call) {
    LocalTime time = self(call);
    PropertyBag changes = PropertyBag.changes(call.get(0), PropertyBag.TIME, GregorianMonths.ISO);
    return JsPlainTime.of(changes.time().toTime(time, Owners.overflow(call)));
  }

  @Builtin(of = Owners.TIME, name = "round", length = 1)
  static Object round(Arguments call) {
    LocalTime time = self(call);
    return JsPlainTime.of(RoundingOptions.forTime(call.get(0), TemporalUnit.HOUR).round(time));
  }

  @Builtin(of = Owners.TIME, name = "equals", length = 1)
  static boolean isEqual(Arguments call) {
    return self(call).equals(convert(call.get(0)));
  }
}
