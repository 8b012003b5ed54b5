package org.ellipsisjs.temporal.builtins;

import java.time.Instant;
import java.time.LocalTime;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.Artifacts;
import org.ellipsisjs.temporal.calendar.GregorianMonths;
import org.ellipsisjs.temporal.convert.FieldValues;
import org.ellipsisjs.temporal.convert.PrecisionOptions;
import org.ellipsisjs.temporal.convert.PrecisionOptions.Precision;
import org.ellipsisjs.temporal.convert.TemporalOptions;
import org.ellipsisjs.temporal.iso.DurationFields;
import org.ellipsisjs.temporal.iso.InternalDuration;
import org.ellipsisjs.temporal.iso.IsoText;
import org.ellipsisjs.temporal.iso.TemporalUnit;
import org.ellipsisjs.temporal.text.DurationText;
import org.ellipsisjs.temporal.value.JsDuration;
import org.ellipsisjs.temporal.value.JsInstant;
import org.ellipsisjs.temporal.value.JsPlainDateTime;
import org.ellipsisjs.temporal.value.JsPlainTime;
import org.ellipsisjs.temporal.value.JsZonedDateTime;
import org.ellipsisjs.temporal.value.TemporalObject;
import org.ellipsisjs.temporal.value.TextStyle;

/** How each kind of value becomes a string, and refuses to become a number. */
final class TextMethods {
  private TextMethods() {}

  @Builtin(of = Owners.DURATION, name = "toJSON")
  @Builtin(of = Owners.INSTANT, name = "toJSON")
  @Builtin(of = Owners.DATE, name = "toJSON")
  @Builtin(of = Owners.DATE_TIME, name = "toJSON")
  @Builtin(of = Owners.MONTH_DAY, name = "toJSON")
  @Builtin(of = Owners.TIME, name = "toJSON")
  @Builtin(of = Owners.YEAR_MONTH, name = "toJSON")
  @Builtin(of = Owners.ZONED, name = "toJSON")
  static String toJson(Arguments call) {
    return Owners.receiver(call, TemporalObject.class).text(TextStyle.DEFAULT);
  }

  /** Intl replaces this. */
  @Builtin(of = Owners.DURATION, name = "toLocaleString")
  @Builtin(of = Owners.INSTANT, name = "toLocaleString")
  @Builtin(of = Owners.DATE, name = "toLocaleString")
  @Builtin(of = Owners.DATE_TIME, name = "toLocaleString")
  @Builtin(of = Owners.MONTH_DAY, name = "toLocaleString")
  @Builtin(of = Owners.TIME, name = "toLocaleString")
  @Builtin(of = Owners.YEAR_MONTH, name = "toLocaleString")
  @Builtin(of = Owners.ZONED, name = "toLocaleString")
  static String toLocaleString(Arguments call) {
    String text = toJson(call);
    if (call.get(0) != Undefined.INSTANCE || call.get(1) != Undefined.INSTANCE) {
      throw Artifacts.missing(
          Owners.qualifiedName(call) + " with a locale or options",
          Artifacts.Part.FEATURE,
          "locales");
    }
    return text;
  }

  @Builtin(of = Owners.DURATION, name = "valueOf")
  @Builtin(of = Owners.INSTANT, name = "valueOf")
  @Builtin(of = Owners.DATE, name = "valueOf")
  @Builtin(of = Owners.DATE_TIME, name = "valueOf")
  @Builtin(of = Owners.MONTH_DAY, name = "valueOf")
  @Builtin(of = Owners.TIME, name = "valueOf")
  @Builtin(of = Owners.YEAR_MONTH, name = "valueOf")
  @Builtin(of = Owners.ZONED, name = "valueOf")
  @SuppressWarnings("DoNotCallSuggester")
  static Object valueOf(Arguments call) {
    throw Errors.typeError(
        "%s has no primitive value: use its methods to compare it, or toString",
        Owners.className(call));
  }

  @Builtin(of = Owners.DATE, name = "toString")
  @Builtin(of = Owners.YEAR_MONTH, name = "toString")
  @Builtin(of = Owners.MONTH_DAY, name = "toString")
  static String date(Arguments call) {
    TemporalObject value = Owners.receiver(call, TemporalObject.class);
    return value.text(TextStyle.of(IsoText.AUTO, TemporalOptions.of(call.get(0)).calendarName()));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal.plaintime.prototype.tostring */
  @Builtin(of = Owners.TIME, name = "toString")
  static String time(Arguments call) {
    LocalTime time = Owners.receiver(call, JsPlainTime.class).time();
    Precision precision =
        new PrecisionOptions(TemporalOptions.of(call.get(0))).check(TemporalUnit.MINUTE);
    return IsoText.time(precision.rounding().round(time), precision.digits());
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.prototype.tostring */
  @Builtin(of = Owners.DATE_TIME, name = "toString")
  static String dateTime(Arguments call) {
    JsPlainDateTime value = Owners.receiver(call, JsPlainDateTime.class);
    TemporalOptions options = TemporalOptions.of(call.get(0));
    TextStyle.Show calendar = options.calendarName();
    Precision precision = new PrecisionOptions(options).check(TemporalUnit.MINUTE);
    return JsPlainDateTime.of(precision.rounding().round(value.dateTime()), value.calendar())
        .text(TextStyle.of(precision.digits(), calendar));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.tostring */
  @Builtin(of = Owners.ZONED, name = "toString")
  static String zoned(Arguments call) {
    JsZonedDateTime value = Owners.receiver(call, JsZonedDateTime.class);
    TemporalOptions options = TemporalOptions.of(call.get(0));
    TextStyle.Show calendar = options.calendarName();
    int digits = options.fractionalSecondDigits();
    TextStyle.Show offset = options.showOffset();
    PrecisionOptions read = new PrecisionOptions(options, digits);
    TextStyle.Show zone = options.timeZoneName();
    Precision precision = read.check(TemporalUnit.MINUTE);
    return value
        .at(precision.rounding().round(value.instant()))
        .text(new TextStyle(precision.digits(), calendar, offset, zone));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal.instant.prototype.tostring */
  @Builtin(of = Owners.INSTANT, name = "toString")
  static String instant(Arguments call) {
    Instant instant = Owners.receiver(call, JsInstant.class).instant();
    TemporalOptions options = TemporalOptions.of(call.get(0));
    PrecisionOptions read = new PrecisionOptions(options);
    Object zone = options.get(FieldValues.TIME_ZONE);
    Precision precision = read.check(TemporalUnit.MINUTE);
    Instant rounded = precision.rounding().round(instant);
    TemporalObject shown =
        zone == Undefined.INSTANCE
            ? JsInstant.of(rounded)
            : JsZonedDateTime.of(rounded, FieldValues.zone(zone), GregorianMonths.ISO);
    return shown.text(
        new TextStyle(
            precision.digits(), TextStyle.Show.NEVER, TextStyle.Show.AUTO, TextStyle.Show.NEVER));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.tostring */
  @Builtin(of = Owners.DURATION, name = "toString")
  static String duration(Arguments call) {
    DurationFields fields = Owners.receiver(call, JsDuration.class).fields();
    Precision precision =
        new PrecisionOptions(TemporalOptions.of(call.get(0))).check(TemporalUnit.SECOND);
    if (!precision.rounding().isExact()) {
      InternalDuration exact = fields.toInternal();
      fields =
          DurationFields.balance(
              new InternalDuration(exact.date(), precision.rounding().round(exact.time())),
              fields.largestUnit().orLarger(TemporalUnit.SECOND));
    }
    return DurationText.print(fields, precision.digits());
  }
}
