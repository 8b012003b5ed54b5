package org.ellipsisjs.temporal.builtins;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.temporal.arithmetic.StartingPoint;
import org.ellipsisjs.temporal.convert.RoundingOptions;
import org.ellipsisjs.temporal.convert.TemporalOptions;
import org.ellipsisjs.temporal.convert.ToDuration;
import org.ellipsisjs.temporal.convert.ToZoned;
import org.ellipsisjs.temporal.iso.DurationFields;
import org.ellipsisjs.temporal.iso.InternalDuration;
import org.ellipsisjs.temporal.iso.Nanoseconds;
import org.ellipsisjs.temporal.iso.Overflow;
import org.ellipsisjs.temporal.iso.TemporalUnit;
import org.ellipsisjs.temporal.value.JsDuration;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/proposal-temporal/#sec-temporal-duration-objects */
final class DurationMethods {
  private DurationMethods() {}

  private static DurationFields self(Arguments call) {
    return Owners.receiver(call, JsDuration.class).fields();
  }

  @Builtin(of = "Temporal.Duration", name = "from", length = 1)
  static Object from(Object receiver, Object item) {
    return JsDuration.of(ToDuration.from(item));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal.duration.compare */
  @Builtin(of = "Temporal.Duration", name = "compare", length = 2)
  static int compare(Object receiver, Object left, Object right, Object options) {
    DurationFields one = ToDuration.from(left);
    DurationFields two = ToDuration.from(right);
    StartingPoint start = ToZoned.relativeTo(TemporalOptions.of(options));
    if (Arrays.equals(one.toArray(), two.toArray())) {
      return 0;
    }
    if (start != null
        && start.zone() != null
        && one.largestUnit().orLarger(two.largestUnit()).isDateUnit()) {
      return Integer.signum(endOf(one, start).compareTo(endOf(two, start)));
    }
    return Integer.signum(lengthOf(one, start).compareTo(lengthOf(two, start)));
  }

  private static Instant endOf(DurationFields duration, StartingPoint start) {
    return start.add(duration.toInternal(), Overflow.CONSTRAIN);
  }

  /** With days of 24 hours. Only weeks, months and years need a start. */
  private static Duration lengthOf(DurationFields duration, @Nullable StartingPoint start) {
    InternalDuration internal = duration.toInternal();
    if (start == null || !duration.largestUnit().isCalendarUnit()) {
      requireEvenLength(duration.largestUnit());
      return internal.timeWithDays();
    }
    LocalDate end = start.dateAfter(internal.date().withDays(0), Overflow.CONSTRAIN);
    long days = end.toEpochDay() - start.dateTime().toLocalDate().toEpochDay();
    return DurationFields.checkTime(internal.timeWithDays().plusDays(days));
  }

  private static void requireEvenLength(TemporalUnit unit) {
    if (unit.isCalendarUnit()) {
      throw Errors.rangeError("relativeTo is required for a duration in %s", unit.plural());
    }
  }

  @Builtin(of = Owners.DURATION, name = "years", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DURATION, name = "months", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DURATION, name = "weeks", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DURATION, name = "days", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DURATION, name = "hours", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DURATION, name = "minutes", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DURATION, name = "seconds", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DURATION, name = "milliseconds", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DURATION, name = "microseconds", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DURATION, name = "nanoseconds", kind = Builtin.Kind.GETTER)
  static double field(Arguments call) {
    return self(call).get(Owners.unit(call));
  }

  @Builtin(of = Owners.DURATION, name = "sign", kind = Builtin.Kind.GETTER)
  static int sign(Arguments call) {
    return self(call).sign();
  }

  @Builtin(of = Owners.DURATION, name = "blank", kind = Builtin.Kind.GETTER)
  static boolean blank(Arguments call) {
    return self(call).sign() == 0;
  }

  @Builtin(of = Owners.DURATION, name = "with", length = 1)
  static Object with(Arguments call) {
    return JsDuration.of(ToDuration.merge(self(call), call.get(0)));
  }

  @Builtin(of = Owners.DURATION, name = "negated")
  static Object negated(Arguments call) {
    return JsDuration.of(self(call).times(-1));
  }

  @Builtin(of = Owners.DURATION, name = "abs")
  static Object abs(Arguments call) {
    return JsDuration.of(self(call).abs());
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-adddurations */
  @Builtin(of = Owners.DURATION, name = "add", length = 1)
  @Builtin(of = Owners.DURATION, name = "subtract", length = 1)
  static Object add(Arguments call) {
    DurationFields one = self(call);
    DurationFields two = Owners.addend(call);
    TemporalUnit largest = one.largestUnit().orLarger(two.largestUnit());
    if (largest.isCalendarUnit()) {
      throw Errors.rangeError("Durations in %s can only be added to a date", largest.plural());
    }
    Duration sum = DurationFields.checkTime(lengthOf(one, null).plus(lengthOf(two, null)));
    return JsDuration.of(DurationFields.balance(InternalDuration.of(sum), largest));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.round */
  @Builtin(of = Owners.DURATION, name = "round", length = 1)
  static Object round(Arguments call) {
    DurationFields duration = self(call);
    RoundingOptions.ForDuration options =
        RoundingOptions.forDuration(call.get(0), duration.largestUnit());
    StartingPoint start = options.relativeTo();
    if (start != null) {
      return JsDuration.of(start.until(endOf(duration, start), options.settings()));
    }
    requireEvenLength(options.settings().largest());
    return JsDuration.of(options.settings().express(lengthOf(duration, null)));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.total */
  @Builtin(of = Owners.DURATION, name = "total", length = 1)
  static double total(Arguments call) {
    DurationFields duration = self(call);
    TemporalOptions options = TemporalOptions.orShorthand(call.get(0), "unit");
    StartingPoint start = ToZoned.relativeTo(options);
    TemporalUnit unit = RoundingOptions.totalUnit(options);
    if (start != null) {
      return start.total(endOf(duration, start), unit);
    }
    requireEvenLength(unit);
    return Nanoseconds.total(lengthOf(duration, null), unit);
  }
}
