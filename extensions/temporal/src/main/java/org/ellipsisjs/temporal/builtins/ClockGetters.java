package org.ellipsisjs.temporal.builtins;

import java.time.Instant;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.temporal.convert.ToZoned;
import org.ellipsisjs.temporal.iso.Nanoseconds;
import org.ellipsisjs.temporal.iso.TimeFields;
import org.ellipsisjs.temporal.value.TemporalObject;
import org.ellipsisjs.temporal.value.TimeOfDay;

/** The getters of a time of day, and those of an exact time. */
final class ClockGetters {
  private ClockGetters() {}

  @Builtin(of = Owners.TIME, name = "hour", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "hour", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "hour", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.TIME, name = "minute", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "minute", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "minute", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.TIME, name = "second", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "second", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "second", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.TIME, name = "millisecond", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "millisecond", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "millisecond", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.TIME, name = "microsecond", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "microsecond", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "microsecond", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.TIME, name = "nanosecond", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "nanosecond", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "nanosecond", kind = Builtin.Kind.GETTER)
  static int field(Arguments call) {
    return TimeFields.get(Owners.receiver(call, TimeOfDay.class).time(), Owners.unit(call));
  }

  @Builtin(of = Owners.INSTANT, name = "epochMilliseconds", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "epochMilliseconds", kind = Builtin.Kind.GETTER)
  static long epochMilliseconds(Arguments call) {
    return instant(call).toEpochMilli();
  }

  @Builtin(of = Owners.INSTANT, name = "epochNanoseconds", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "epochNanoseconds", kind = Builtin.Kind.GETTER)
  static Object epochNanoseconds(Arguments call) {
    return new JsBigInt(Nanoseconds.of(instant(call)));
  }

  private static Instant instant(Arguments call) {
    return ToZoned.instant(Owners.receiver(call, TemporalObject.class));
  }
}
