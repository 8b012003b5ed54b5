package org.ellipsisjs.temporal.builtins;

import java.time.Instant;
import java.time.LocalDateTime;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.calendar.GregorianMonths;
import org.ellipsisjs.temporal.convert.FieldValues;
import org.ellipsisjs.temporal.value.JsInstant;
import org.ellipsisjs.temporal.value.JsPlainDate;
import org.ellipsisjs.temporal.value.JsPlainDateTime;
import org.ellipsisjs.temporal.value.JsPlainTime;
import org.ellipsisjs.temporal.value.JsZonedDateTime;
import org.ellipsisjs.temporal.zone.TemporalZone;
import org.ellipsisjs.temporal.zone.TemporalZones;

/** https://tc39.es/proposal-temporal/#sec-temporal-now-object */
final class TemporalNow {
  private static final String NOW = "Temporal.Now";

  private TemporalNow() {}

  @Builtin(of = NOW, name = "timeZoneId")
  static String timeZoneId(Object receiver) {
    return TemporalZones.local().id();
  }

  @Builtin(of = NOW, name = "instant")
  static Object instant(Object receiver) {
    return JsInstant.of(Instant.now());
  }

  @Builtin(of = NOW, name = "zonedDateTimeISO")
  static Object zonedDateTime(Object receiver, Object zone) {
    return JsZonedDateTime.of(Instant.now(), zoneOrLocal(zone), GregorianMonths.ISO);
  }

  @Builtin(of = NOW, name = "plainDateTimeISO")
  static Object plainDateTime(Object receiver, Object zone) {
    return JsPlainDateTime.of(wallClock(zone), GregorianMonths.ISO);
  }

  @Builtin(of = NOW, name = "plainDateISO")
  static Object plainDate(Object receiver, Object zone) {
    return JsPlainDate.of(wallClock(zone).toLocalDate(), GregorianMonths.ISO);
  }

  @Builtin(of = NOW, name = "plainTimeISO")
  static Object plainTime(Object receiver, Object zone) {
    return JsPlainTime.of(wallClock(zone).toLocalTime());
  }

  private static LocalDateTime wallClock(Object zone) {
    return zoneOrLocal(zone).dateTimeAt(Instant.now());
  }

  private static TemporalZone zoneOrLocal(Object zone) {
    return zone == Undefined.INSTANCE ? TemporalZones.local() : FieldValues.zone(zone);
  }
}
