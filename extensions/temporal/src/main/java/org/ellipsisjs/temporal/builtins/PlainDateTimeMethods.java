package org.ellipsisjs.temporal.builtins;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.convert.FieldValues;
import org.ellipsisjs.temporal.convert.PropertyBag;
import org.ellipsisjs.temporal.convert.RoundingOptions;
import org.ellipsisjs.temporal.convert.TemporalOptions;
import org.ellipsisjs.temporal.convert.ToPlain;
import org.ellipsisjs.temporal.iso.InternalDuration;
import org.ellipsisjs.temporal.iso.TemporalUnit;
import org.ellipsisjs.temporal.iso.UnitRounding;
import org.ellipsisjs.temporal.value.JsPlainDateTime;
import org.ellipsisjs.temporal.value.JsZonedDateTime;
import org.ellipsisjs.temporal.zone.Disambiguation;
import org.ellipsisjs.temporal.zone.TemporalZone;
import org.ellipsisjs.temporal.zone.WallClock;

/** https://tc39.es/proposal-temporal/#sec-temporal-plaindatetime-objects */
final class PlainDateTimeMethods {
  private PlainDateTimeMethods() {}

  private static JsPlainDateTime self(Arguments call) {
    return Owners.receiver(call, JsPlainDateTime.class);
  }

  private static JsPlainDateTime convert(Object item) {
    return ToPlain.dateTime(item, Undefined.INSTANCE);
  }

  @Builtin(of = "Temporal.PlainDateTime", name = "from", length = 1)
  static Object from(Object receiver, Object item, Object options) {
    return ToPlain.dateTime(item, options);
  }

  @Builtin(of = "Temporal.PlainDateTime", name = "compare", length = 2)
  static int compare(Object receiver, Object one, Object two) {
    return Integer.signum(convert(one).dateTime().compareTo(convert(two).dateTime()));
  }

  @Builtin(of = Owners.ZONED, name = "toPlainDateTime")
  static Object toPlainDateTime(Arguments call) {
    return convert(Owners.receiver(call, JsZonedDateTime.class));
  }

  @Builtin(of = Owners.DATE_TIME, name = "add", length = 1)
  @Builtin(of = Owners.DATE_TIME, name = "subtract", length = 1)
  static Object add(Arguments call) {
    JsPlainDateTime value = self(call);
    InternalDuration duration = Owners.addend(call).toInternal();
    return JsPlainDateTime.of(
        value.start().addPlain(duration, Owners.overflow(call)), value.calendar());
  }

  @Builtin(of = Owners.DATE_TIME, name = "with", length = 1)
  static Object with(Arguments call) {
    JsPlainDateTime value = self(call);
    PropertyBag changes = PropertyBag.changes(call.get(0), PropertyBag.DATE_TIME, value.calendar());
    return JsPlainDateTime.of(
        changes.applyTo(value.dateTime(), Owners.overflow(call)), value.calendar());
  }

  @Builtin(of = Owners.DATE_TIME, name = "withCalendar", length = 1)
  static Object withCalendar(Arguments call) {
    return JsPlainDateTime.of(self(call).dateTime(), FieldValues.calendar(call.get(0)));
  }

  @Builtin(of = Owners.DATE_TIME, name = "round", length = 1)
  static Object round(Arguments call) {
    JsPlainDateTime value = self(call);
    UnitRounding rounding = RoundingOptions.forTime(call.get(0), TemporalUnit.DAY);
    return JsPlainDateTime.of(rounding.round(value.dateTime()), value.calendar());
  }

  @Builtin(of = Owners.DATE_TIME, name = "equals", length = 1)
  static boolean isEqual(Arguments call) {
    JsPlainDateTime one = self(call);
    JsPlainDateTime two = convert(call.get(0));
    return one.hasDateOf(two) && one.time().equals(two.time());
  }

  @Builtin(of = Owners.DATE_TIME, name = "toZonedDateTime", length = 1)
  static Object toZonedDateTime(Arguments call) {
    JsPlainDateTime value = self(call);
    TemporalZone zone = FieldValues.zone(call.get(0));
    Disambiguation choice = TemporalOptions.of(call.get(1)).disambiguation();
    return JsZonedDateTime.of(
        WallClock.instantOf(zone, value.dateTime(), choice), zone, value.calendar());
  }
}
