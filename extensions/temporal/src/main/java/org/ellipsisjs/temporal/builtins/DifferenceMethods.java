package org.ellipsisjs.temporal.builtins;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.arithmetic.DifferenceSettings;
import org.ellipsisjs.temporal.arithmetic.StartingPoint;
import org.ellipsisjs.temporal.convert.RoundingOptions;
import org.ellipsisjs.temporal.convert.RoundingOptions.Units;
import org.ellipsisjs.temporal.convert.ToPlain;
import org.ellipsisjs.temporal.convert.ToZoned;
import org.ellipsisjs.temporal.iso.DurationFields;
import org.ellipsisjs.temporal.iso.Nanoseconds;
import org.ellipsisjs.temporal.iso.TemporalUnit;
import org.ellipsisjs.temporal.value.CalendarObject;
import org.ellipsisjs.temporal.value.JsDuration;
import org.ellipsisjs.temporal.value.JsInstant;
import org.ellipsisjs.temporal.value.JsPlainDate;
import org.ellipsisjs.temporal.value.JsPlainDateTime;
import org.ellipsisjs.temporal.value.JsPlainTime;
import org.ellipsisjs.temporal.value.JsPlainYearMonth;
import org.ellipsisjs.temporal.value.JsZonedDateTime;
import org.ellipsisjs.temporal.zone.TemporalZones;

/** {@code until} and {@code since}, which is the same way rounded backwards and then negated. */
final class DifferenceMethods {
  private static final Units OF_INSTANTS =
      new Units(TemporalUnit.HOUR, TemporalUnit.NANOSECOND, TemporalUnit.SECOND);
  private static final Units OF_TIMES =
      new Units(TemporalUnit.HOUR, TemporalUnit.NANOSECOND, TemporalUnit.HOUR);
  private static final Units OF_DATES =
      new Units(TemporalUnit.YEAR, TemporalUnit.DAY, TemporalUnit.DAY);
  private static final Units OF_MONTHS =
      new Units(TemporalUnit.YEAR, TemporalUnit.MONTH, TemporalUnit.YEAR);
  private static final Units OF_DATE_TIMES =
      new Units(TemporalUnit.YEAR, TemporalUnit.NANOSECOND, TemporalUnit.DAY);
  private static final Units OF_ZONED =
      new Units(TemporalUnit.YEAR, TemporalUnit.NANOSECOND, TemporalUnit.HOUR);

  private DifferenceMethods() {}

  /** https://tc39.es/proposal-temporal/#sec-temporal-differencetemporalinstant */
  @Builtin(of = Owners.INSTANT, name = "until", length = 1)
  @Builtin(of = Owners.INSTANT, name = "since", length = 1)
  static Object instants(Arguments call) {
    Instant from = Owners.receiver(call, JsInstant.class).instant();
    Duration span = Nanoseconds.between(from, ToZoned.instant(call.get(0)));
    return result(call, settings(call, OF_INSTANTS).express(span));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-differencetemporalplaintime */
  @Builtin(of = Owners.TIME, name = "until", length = 1)
  @Builtin(of = Owners.TIME, name = "since", length = 1)
  static Object times(Arguments call) {
    LocalTime from = Owners.receiver(call, JsPlainTime.class).time();
    Duration span = Duration.between(from, ToPlain.time(call.get(0), Undefined.INSTANCE));
    return result(call, settings(call, OF_TIMES).express(span));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-differencetemporalplaindate */
  @Builtin(of = Owners.DATE, name = "until", length = 1)
  @Builtin(of = Owners.DATE, name = "since", length = 1)
  static Object dates(Arguments call) {
    JsPlainDate from = Owners.receiver(call, JsPlainDate.class);
    JsPlainDate to = inCalendarOf(from, ToPlain.date(call.get(0), Undefined.INSTANCE));
    return result(
        call, from.midnight().untilDate(to.isoDate(), settings(call, OF_DATES), TemporalUnit.DAY));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-differencetemporalplainyearmonth */
  @Builtin(of = Owners.YEAR_MONTH, name = "until", length = 1)
  @Builtin(of = Owners.YEAR_MONTH, name = "since", length = 1)
  static Object months(Arguments call) {
    JsPlainYearMonth from = Owners.receiver(call, JsPlainYearMonth.class);
    JsPlainYearMonth to = inCalendarOf(from, ToPlain.yearMonth(call.get(0), Undefined.INSTANCE));
    DifferenceSettings settings = settings(call, OF_MONTHS);
    if (from.isoDate().equals(to.isoDate())) {
      return result(call, DurationFields.BLANK);
    }
    StartingPoint start = StartingPoint.plain(from.firstDay().atStartOfDay(), from.calendar());
    return result(call, start.untilDate(to.firstDay(), settings, TemporalUnit.MONTH));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-differencetemporalplaindatetime */
  @Builtin(of = Owners.DATE_TIME, name = "until", length = 1)
  @Builtin(of = Owners.DATE_TIME, name = "since", length = 1)
  static Object dateTimes(Arguments call) {
    JsPlainDateTime from = Owners.receiver(call, JsPlainDateTime.class);
    JsPlainDateTime to = inCalendarOf(from, ToPlain.dateTime(call.get(0), Undefined.INSTANCE));
    return result(call, from.start().until(to.start().instant(), settings(call, OF_DATE_TIMES)));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-differencetemporalzoneddatetime */
  @Builtin(of = Owners.ZONED, name = "until", length = 1)
  @Builtin(of = Owners.ZONED, name = "since", length = 1)
  static Object zoned(Arguments call) {
    JsZonedDateTime from = Owners.receiver(call, JsZonedDateTime.class);
    JsZonedDateTime to = inCalendarOf(from, ToZoned.dateTime(call.get(0), Undefined.INSTANCE));
    DifferenceSettings settings = settings(call, OF_ZONED);
    if (settings.largest().isDateUnit() && !TemporalZones.areEqual(from.zone(), to.zone())) {
      throw Errors.rangeError(
          "A difference in %s needs one time zone, not %s and %s",
          settings.largest().plural(), from.zone().id(), to.zone().id());
    }
    return result(
        call,
        from.instant().equals(to.instant())
            ? DurationFields.BLANK
            : from.start().until(to.instant(), settings));
  }

  private static <T extends CalendarObject> T inCalendarOf(T from, T to) {
    if (!from.hasCalendarOf(to)) {
      throw Errors.rangeError(
          "A difference needs one calendar, not %s and %s",
          from.calendar().id(), to.calendar().id());
    }
    return to;
  }

  private static DifferenceSettings settings(Arguments call, Units units) {
    return RoundingOptions.forDifference(call.get(1), units, Owners.sign(call));
  }

  private static JsDuration result(Arguments call, DurationFields difference) {
    return JsDuration.of(difference.times(Owners.sign(call)));
  }
}
