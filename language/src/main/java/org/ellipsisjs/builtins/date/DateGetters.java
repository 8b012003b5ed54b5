package org.ellipsisjs.builtins.date;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.date.LocalZone;
import org.ellipsisjs.runtime.date.TimeValues;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** The methods of Date.prototype that read a date as numbers. */
final class DateGetters {
  private DateGetters() {}

  /**
   * https://tc39.es/ecma262/#sec-date.prototype.gettime
   * https://tc39.es/ecma262/#sec-date.prototype.valueof
   */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "getTime")
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "valueOf")
  static double getTime(Object receiver) {
    return DateConstructor.thisDate(receiver).timeValue();
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.gettimezoneoffset */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "getTimezoneOffset")
  static double getTimezoneOffset(Object receiver) {
    return (getTime(receiver) - localTime(receiver)) / TimeValues.MS_PER_MINUTE;
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.getyear */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "getYear")
  static double getYear(Object receiver) {
    return getFullYear(receiver) - 1900;
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.getfullyear */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "getFullYear")
  static double getFullYear(Object receiver) {
    return DateField.YEAR.of(localTime(receiver));
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.getutcfullyear */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "getUTCFullYear")
  static double getUtcFullYear(Object receiver) {
    return DateField.YEAR.of(getTime(receiver));
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.getmonth */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "getMonth")
  static double getMonth(Object receiver) {
    return DateField.MONTH.of(localTime(receiver));
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.getutcmonth */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "getUTCMonth")
  static double getUtcMonth(Object receiver) {
    return DateField.MONTH.of(getTime(receiver));
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.getdate */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "getDate")
  static double getDate(Object receiver) {
    return DateField.DATE.of(localTime(receiver));
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.getutcdate */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "getUTCDate")
  static double getUtcDate(Object receiver) {
    return DateField.DATE.of(getTime(receiver));
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.gethours */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "getHours")
  static double getHours(Object receiver) {
    return DateField.HOURS.of(localTime(receiver));
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.getutchours */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "getUTCHours")
  static double getUtcHours(Object receiver) {
    return DateField.HOURS.of(getTime(receiver));
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.getminutes */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "getMinutes")
  static double getMinutes(Object receiver) {
    return DateField.MINUTES.of(localTime(receiver));
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.getutcminutes */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "getUTCMinutes")
  static double getUtcMinutes(Object receiver) {
    return DateField.MINUTES.of(getTime(receiver));
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.getseconds */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "getSeconds")
  static double getSeconds(Object receiver) {
    return DateField.SECONDS.of(localTime(receiver));
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.getutcseconds */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "getUTCSeconds")
  static double getUtcSeconds(Object receiver) {
    return DateField.SECONDS.of(getTime(receiver));
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.getmilliseconds */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "getMilliseconds")
  static double getMilliseconds(Object receiver) {
    return DateField.MILLISECONDS.of(localTime(receiver));
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.getutcmilliseconds */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "getUTCMilliseconds")
  static double getUtcMilliseconds(Object receiver) {
    return DateField.MILLISECONDS.of(getTime(receiver));
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.getday */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "getDay")
  static double getDay(Object receiver) {
    return DateField.WEEKDAY.of(localTime(receiver));
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.getutcday */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "getUTCDay")
  static double getUtcDay(Object receiver) {
    return DateField.WEEKDAY.of(getTime(receiver));
  }

  /** https://tc39.es/ecma262/#sec-localtime */
  private static double localTime(Object receiver) {
    return LocalZone.localTime(getTime(receiver));
  }
}
