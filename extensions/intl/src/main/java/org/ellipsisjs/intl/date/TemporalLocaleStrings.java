package org.ellipsisjs.intl.date;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.temporal.value.JsZonedDateTime;
import org.ellipsisjs.temporal.zone.TemporalZone;

/** {@code toLocaleString} of Temporal's dates and times. */
final class TemporalLocaleStrings {
  private TemporalLocaleStrings() {}

  /** https://tc39.es/proposal-temporal/#sup-temporal.instant.prototype.tolocalestring */
  @Builtin(of = "Temporal.Instant.prototype", name = "toLocaleString")
  static String ofInstant(Arguments call) {
    return format(call, DateKind.INSTANT, "Temporal.Instant.prototype.toLocaleString");
  }

  /** https://tc39.es/proposal-temporal/#sup-temporal.zoneddatetime.prototype.tolocalestring */
  @Builtin(of = "Temporal.ZonedDateTime.prototype", name = "toLocaleString")
  static String ofZonedDateTime(Arguments call) {
    return format(
        call, DateKind.ZONED_DATE_TIME, "Temporal.ZonedDateTime.prototype.toLocaleString");
  }

  /** https://tc39.es/proposal-temporal/#sup-temporal.plaindatetime.prototype.tolocalestring */
  @Builtin(of = "Temporal.PlainDateTime.prototype", name = "toLocaleString")
  static String ofPlainDateTime(Arguments call) {
    return format(
        call, DateKind.PLAIN_DATE_TIME, "Temporal.PlainDateTime.prototype.toLocaleString");
  }

  /** https://tc39.es/proposal-temporal/#sup-temporal.plaindate.prototype.tolocalestring */
  @Builtin(of = "Temporal.PlainDate.prototype", name = "toLocaleString")
  static String ofPlainDate(Arguments call) {
    return format(call, DateKind.PLAIN_DATE, "Temporal.PlainDate.prototype.toLocaleString");
  }

  /** https://tc39.es/proposal-temporal/#sup-temporal.plainyearmonth.prototype.tolocalestring */
  @Builtin(of = "Temporal.PlainYearMonth.prototype", name = "toLocaleString")
  static String ofPlainYearMonth(Arguments call) {
    return format(
        call, DateKind.PLAIN_YEAR_MONTH, "Temporal.PlainYearMonth.prototype.toLocaleString");
  }

  /** https://tc39.es/proposal-temporal/#sup-temporal.plainmonthday.prototype.tolocalestring */
  @Builtin(of = "Temporal.PlainMonthDay.prototype", name = "toLocaleString")
  static String ofPlainMonthDay(Arguments call) {
    return format(
        call, DateKind.PLAIN_MONTH_DAY, "Temporal.PlainMonthDay.prototype.toLocaleString");
  }

  /** https://tc39.es/proposal-temporal/#sup-temporal.plaintime.prototype.tolocalestring */
  @Builtin(of = "Temporal.PlainTime.prototype", name = "toLocaleString")
  static String ofPlainTime(Arguments call) {
    return format(call, DateKind.PLAIN_TIME, "Temporal.PlainTime.prototype.toLocaleString");
  }

  private static String format(Arguments call, DateKind kind, String method) {
    Object receiver = call.receiver();
    if (DateValue.kindOf(receiver) != kind) {
      throw Errors.incompatibleReceiver(method, receiver);
    }
    DateRequest request = DateRequest.read(call.get(0), call.get(1), kind, method);
    DateValue value = DateValue.of(receiver, request.layouts().calendar());
    TemporalZone zone =
        receiver instanceof JsZonedDateTime zoned ? zoned.zone() : request.zoneOrLocal();
    return request.layouts().printer(kind).text(value.time(), value.zone(zone));
  }
}
