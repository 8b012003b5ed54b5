package org.ellipsisjs.temporal.builtins;

import java.time.Instant;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.temporal.calendar.GregorianMonths;
import org.ellipsisjs.temporal.convert.FieldValues;
import org.ellipsisjs.temporal.convert.RoundingOptions;
import org.ellipsisjs.temporal.convert.ToZoned;
import org.ellipsisjs.temporal.iso.DurationFields;
import org.ellipsisjs.temporal.value.JsInstant;
import org.ellipsisjs.temporal.value.JsZonedDateTime;

/** https://tc39.es/proposal-temporal/#sec-temporal-instant-objects */
final class InstantMethods {
  private static final String CLASS = "Temporal.Instant";

  private InstantMethods() {}

  private static Instant self(Arguments call) {
    return Owners.receiver(call, JsInstant.class).instant();
  }

  @Builtin(of = CLASS, name = "from", length = 1)
  static Object from(Object receiver, Object item) {
    return JsInstant.of(ToZoned.instant(item));
  }

  @Builtin(of = CLASS, name = "fromEpochMilliseconds", length = 1)
  static Object fromEpochMilliseconds(Object receiver, Object milliseconds) {
    // The cast saturates, at a time that is out of range.
    return JsInstant.of(
        Instant.ofEpochMilli((long) FieldValues.integral(milliseconds, "epochMilliseconds")));
  }

  @Builtin(of = CLASS, name = "fromEpochNanoseconds", length = 1)
  static Object fromEpochNanoseconds(Object receiver, Object nanoseconds) {
    return JsInstant.of(ToZoned.epochNanoseconds(nanoseconds));
  }

  /** https://tc39.es/proposal-temporal/#sec-date.prototype.totemporalinstant */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "toTemporalInstant")
  static Object ofDate(Object receiver) {
    if (!(receiver instanceof JsDate date)) {
      throw Errors.incompatibleReceiver("Date.prototype.toTemporalInstant", receiver);
    }
    if (Double.isNaN(date.timeValue())) {
      throw Errors.rangeError("Invalid time value");
    }
    return JsInstant.of(Instant.ofEpochMilli((long) date.timeValue()));
  }

  @Builtin(of = CLASS, name = "compare", length = 2)
  static int compare(Object receiver, Object one, Object two) {
    return Integer.signum(ToZoned.instant(one).compareTo(ToZoned.instant(two)));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-adddurationtoinstant */
  @Builtin(of = Owners.INSTANT, name = "add", length = 1)
  @Builtin(of = Owners.INSTANT, name = "subtract", length = 1)
  static Object add(Arguments call) {
    Instant instant = self(call);
    DurationFields duration = Owners.addend(call);
    if (duration.largestUnit().isDateUnit()) {
      throw Errors.rangeError(
          "An instant cannot add %s: use a ZonedDateTime", duration.largestUnit().plural());
    }
    return JsInstant.of(instant.plus(duration.toInternal().time()));
  }

  @Builtin(of = Owners.INSTANT, name = "round", length = 1)
  static Object round(Arguments call) {
    Instant instant = self(call);
    return JsInstant.of(RoundingOptions.forInstant(call.get(0)).round(instant));
  }

  @Builtin(of = Owners.INSTANT, name = "equals", length = 1)
  static boolean isEqual(Arguments call) {
    return self(call).equals(ToZoned.instant(call.get(0)));
  }

  @Builtin(of = Owners.INSTANT, name = "toZonedDateTimeISO", length = 1)
  static Object toZonedDateTime(Arguments call) {
    return JsZonedDateTime.of(self(call), FieldValues.zone(call.get(0)), GregorianMonths.ISO);
  }
}
