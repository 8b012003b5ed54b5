package org.ellipsisjs.builtins.date;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.date.LocalZone;
import org.ellipsisjs.runtime.date.TimeValues;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** The methods of Date.prototype that change a date. */
final class DateSetters {
  private enum Clock {
    LOCAL,
    UTC
  }

  private DateSetters() {}

  /** https://tc39.es/ecma262/#sec-date.prototype.settime */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "setTime", length = 1)
  static double setTime(Object receiver, Object time) {
    return store(DateConstructor.thisDate(receiver), Conversions.toNumber(time));
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.setyear */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "setYear", length = 1)
  static double setYear(Object receiver, Object year) {
    JsDate date = DateConstructor.thisDate(receiver);
    double time = date.timeValue();
    double[] fields = DateField.split(Double.isNaN(time) ? 0 : LocalZone.localTime(time));
    fields[DateField.YEAR.index()] = TimeValues.makeFullYear(Conversions.toNumber(year));
    return store(date, LocalZone.utc(DateField.join(fields)));
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.setfullyear */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "setFullYear", length = 3)
  static double setFullYear(Arguments arguments) {
    return set(arguments, DateField.YEAR, 3, Clock.LOCAL);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.setutcfullyear */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "setUTCFullYear", length = 3)
  static double setUtcFullYear(Arguments arguments) {
    return set(arguments, DateField.YEAR, 3, Clock.UTC);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.setmonth */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "setMonth", length = 2)
  static double setMonth(Arguments arguments) {
    return set(arguments, DateField.MONTH, 2, Clock.LOCAL);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.setutcmonth */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "setUTCMonth", length = 2)
  static double setUtcMonth(Arguments arguments) {
    return set(arguments, DateField.MONTH, 2, Clock.UTC);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.setdate */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "setDate", length = 1)
  static double setDate(Arguments arguments) {
    return set(arguments, DateField.DATE, 1, Clock.LOCAL);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.setutcdate */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "setUTCDate", length = 1)
  static double setUtcDate(Arguments arguments) {
    return set(arguments, DateField.DATE, 1, Clock.UTC);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.sethours */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "setHours", length = 4)
  static double setHours(Arguments arguments) {
    return set(arguments, DateField.HOURS, 4, Clock.LOCAL);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.setutchours */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "setUTCHours", length = 4)
  static double setUtcHours(Arguments arguments) {
    return set(arguments, DateField.HOURS, 4, Clock.UTC);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.setminutes */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "setMinutes", length = 3)
  static double setMinutes(Arguments arguments) {
    return set(arguments, DateField.MINUTES, 3, Clock.LOCAL);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.setutcminutes */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "setUTCMinutes", length = 3)
  static double setUtcMinutes(Arguments arguments) {
    return set(arguments, DateField.MINUTES, 3, Clock.UTC);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.setseconds */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "setSeconds", length = 2)
  static double setSeconds(Arguments arguments) {
    return set(arguments, DateField.SECONDS, 2, Clock.LOCAL);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.setutcseconds */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "setUTCSeconds", length = 2)
  static double setUtcSeconds(Arguments arguments) {
    return set(arguments, DateField.SECONDS, 2, Clock.UTC);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.setmilliseconds */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "setMilliseconds", length = 1)
  static double setMilliseconds(Arguments arguments) {
    return set(arguments, DateField.MILLISECONDS, 1, Clock.LOCAL);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.setutcmilliseconds */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "setUTCMilliseconds", length = 1)
  static double setUtcMilliseconds(Arguments arguments) {
    return set(arguments, DateField.MILLISECONDS, 1, Clock.UTC);
  }

  /** Replaces the first field, and as many of the next ones as there are arguments for. */
  private static double set(Arguments arguments, DateField first, int mostFields, Clock clock) {
    JsDate date = DateConstructor.thisDate(arguments.receiver());
    double time = clock == Clock.LOCAL ? LocalZone.localTime(date.timeValue()) : date.timeValue();
    double[] fields = DateField.split(Double.isNaN(time) ? 0 : time);
    for (int i = 0; i < Math.max(1, Math.min(arguments.count(), mostFields)); i++) {
      fields[first.index() + i] = Conversions.toNumber(arguments.get(i));
    }
    // Only a new year brings an invalid date back.
    if (Double.isNaN(time) && first != DateField.YEAR) {
      return time;
    }
    double changed = DateField.join(fields);
    return store(date, clock == Clock.LOCAL ? LocalZone.utc(changed) : changed);
  }

  private static double store(JsDate date, double time) {
    date.setTimeValue(TimeValues.timeClip(time));
    return date.timeValue();
  }
}
