package org.ellipsisjs.temporal.builtins;

import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDateTime;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.convert.FieldValues;
import org.ellipsisjs.temporal.convert.RoundingOptions;
import org.ellipsisjs.temporal.convert.TemporalOptions;
import org.ellipsisjs.temporal.convert.ToZoned;
import org.ellipsisjs.temporal.iso.IsoText;
import org.ellipsisjs.temporal.iso.Nanoseconds;
import org.ellipsisjs.temporal.iso.TemporalUnit;
import org.ellipsisjs.temporal.iso.UnitRounding;
import org.ellipsisjs.temporal.value.JsInstant;
import org.ellipsisjs.temporal.value.JsZonedDateTime;
import org.ellipsisjs.temporal.zone.Disambiguation;
import org.ellipsisjs.temporal.zone.OffsetChoice;
import org.ellipsisjs.temporal.zone.TemporalZones;
import org.ellipsisjs.temporal.zone.WallClock;

/** https://tc39.es/proposal-temporal/#sec-temporal-zoneddatetime-objects */
final class ZonedMethods {
  private ZonedMethods() {}

  private static JsZonedDateTime self(Arguments call) {
    return Owners.receiver(call, JsZonedDateTime.class);
  }

  private static JsZonedDateTime convert(Object item) {
    return ToZoned.dateTime(item, Undefined.INSTANCE);
  }

  @Builtin(of = "Temporal.ZonedDateTime", name = "from", length = 1)
  static Object from(Object receiver, Object item, Object options) {
    return ToZoned.dateTime(item, options);
  }

  @Builtin(of = "Temporal.ZonedDateTime", name = "compare", length = 2)
  static int compare(Object receiver, Object one, Object two) {
    return Integer.signum(convert(one).instant().compareTo(convert(two).instant()));
  }

  @Builtin(of = Owners.ZONED, name = "timeZoneId", kind = Builtin.Kind.GETTER)
  static String timeZoneId(Arguments call) {
    return self(call).zone().id();
  }

  @Builtin(of = Owners.ZONED, name = "offsetNanoseconds", kind = Builtin.Kind.GETTER)
  static long offsetNanoseconds(Arguments call) {
    return self(call).offset().nanoseconds();
  }

  @Builtin(of = Owners.ZONED, name = "offset", kind = Builtin.Kind.GETTER)
  static String offset(Arguments call) {
    JsZonedDateTime value = self(call);
    return IsoText.offset(value.zone().offsetAt(value.instant()));
  }

  @Builtin(of = Owners.ZONED, name = "hoursInDay", kind = Builtin.Kind.GETTER)
  static double hoursInDay(Arguments call) {
    JsZonedDateTime value = self(call);
    return Nanoseconds.total(
        Nanoseconds.between(startOfDay(value, 0), startOfDay(value, 1)), TemporalUnit.HOUR);
  }

  private static Instant startOfDay(JsZonedDateTime value, int daysLater) {
    return WallClock.startOfDay(value.zone(), value.isoDate().plusDays(daysLater));
  }

  @Builtin(of = Owners.ZONED, name = "with", length = 1)
  static Object with(Arguments call) {
    return ToZoned.changed(self(call), call.get(0), call.get(1));
  }

  @Builtin(of = Owners.ZONED, name = "withPlainTime")
  static Object withPlainTime(Arguments call) {
    JsZonedDateTime value = self(call);
    return ToZoned.onDay(value, value.zone(), call.get(0));
  }

  @Builtin(of = Owners.ZONED, name = "withTimeZone", length = 1)
  static Object withTimeZone(Arguments call) {
    JsZonedDateTime value = self(call);
    return JsZonedDateTime.of(value.instant(), FieldValues.zone(call.get(0)), value.calendar());
  }

  @Builtin(of = Owners.ZONED, name = "withCalendar", length = 1)
  static Object withCalendar(Arguments call) {
    JsZonedDateTime value = self(call);
    return JsZonedDateTime.of(value.instant(), value.zone(), FieldValues.calendar(call.get(0)));
  }

  @Builtin(of = Owners.ZONED, name = "add", length = 1)
  @Builtin(of = Owners.ZONED, name = "subtract", length = 1)
  static Object add(Arguments call) {
    JsZonedDateTime value = self(call);
    return value.at(value.start().add(Owners.addend(call).toInternal(), Owners.overflow(call)));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.round */
  @Builtin(of = Owners.ZONED, name = "round", length = 1)
  static Object round(Arguments call) {
    JsZonedDateTime value = self(call);
    UnitRounding rounding = RoundingOptions.forTime(call.get(0), TemporalUnit.DAY);
    if (rounding.isExact()) {
      return value.at(value.instant());
    }
    if (rounding.unit() == TemporalUnit.DAY) {
      return value.at(roundToDay(value, rounding.mode()));
    }
    LocalDateTime rounded = rounding.round(value.dateTime());
    return value.at(
        WallClock.interpret(
            value.zone(), rounded, value.offset(), OffsetChoice.PREFER, Disambiguation.COMPATIBLE));
  }

  private static Instant roundToDay(JsZonedDateTime value, UnitRounding.Mode mode) {
    Instant start = startOfDay(value, 0);
    BigInteger length = Nanoseconds.of(Nanoseconds.between(start, startOfDay(value, 1)));
    // Where the clocks go back over midnight, a day goes on after the next has started.
    BigInteger progress =
        Nanoseconds.of(Nanoseconds.between(start, value.instant()))
            .min(length.subtract(BigInteger.ONE));
    return start.plus(Nanoseconds.toDuration(mode.round(progress, length)));
  }

  @Builtin(of = Owners.ZONED, name = "equals", length = 1)
  static boolean isEqual(Arguments call) {
    JsZonedDateTime one = self(call);
    JsZonedDateTime two = convert(call.get(0));
    return one.instant().equals(two.instant())
        && one.hasCalendarOf(two)
        && TemporalZones.areEqual(one.zone(), two.zone());
  }

  @Builtin(of = Owners.ZONED, name = "startOfDay")
  static Object atStartOfDay(Arguments call) {
    JsZonedDateTime value = self(call);
    return value.at(startOfDay(value, 0));
  }

  @Builtin(of = Owners.ZONED, name = "getTimeZoneTransition", length = 1)
  static Object transition(Arguments call) {
    JsZonedDateTime value = self(call);
    Instant found =
        switch (TemporalOptions.orShorthand(call.get(0), "direction").direction()) {
          case NEXT -> value.zone().transitionAfter(value.instant());
          case PREVIOUS -> value.zone().transitionBefore(value.instant());
        };
    return found == null ? Null.INSTANCE : value.at(found);
  }

  @Builtin(of = Owners.ZONED, name = "toInstant")
  static Object toInstant(Arguments call) {
    return JsInstant.of(self(call).instant());
  }
}
