package org.ellipsisjs.temporal.builtins;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.calendar.DateFields;
import org.ellipsisjs.temporal.calendar.GregorianMonths;
import org.ellipsisjs.temporal.calendar.ReferenceDates;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;
import org.ellipsisjs.temporal.convert.FieldValues;
import org.ellipsisjs.temporal.convert.ToZoned;
import org.ellipsisjs.temporal.iso.DurationFields;
import org.ellipsisjs.temporal.iso.Overflow;
import org.ellipsisjs.temporal.iso.TemporalUnit;
import org.ellipsisjs.temporal.iso.TimeFields;
import org.ellipsisjs.temporal.value.JsDuration;
import org.ellipsisjs.temporal.value.JsInstant;
import org.ellipsisjs.temporal.value.JsPlainDate;
import org.ellipsisjs.temporal.value.JsPlainDateTime;
import org.ellipsisjs.temporal.value.JsPlainMonthDay;
import org.ellipsisjs.temporal.value.JsPlainTime;
import org.ellipsisjs.temporal.value.JsPlainYearMonth;
import org.ellipsisjs.temporal.value.JsZonedDateTime;
import org.ellipsisjs.temporal.zone.TemporalZones;

/** The eight constructors. Each converts all its arguments before it checks their ranges. */
final class TemporalConstructors {
  private TemporalConstructors() {}

  @Builtin(of = "Temporal.Duration", kind = Builtin.Kind.CONSTRUCTOR)
  static Object duration(Object newTarget, Arguments call) {
    requireNew(newTarget, call);
    double[] values = new double[TemporalUnit.ALL.size()];
    for (TemporalUnit unit : TemporalUnit.ALL) {
      Object value = call.get(unit.index());
      values[unit.index()] =
          value == Undefined.INSTANCE ? 0 : FieldValues.integral(value, unit.plural());
    }
    return new JsDuration(newTarget, DurationFields.of(values));
  }

  @Builtin(of = "Temporal.Instant", length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object instant(Object newTarget, Object nanoseconds, Arguments call) {
    requireNew(newTarget, call);
    return new JsInstant(newTarget, ToZoned.epochNanoseconds(nanoseconds));
  }

  @Builtin(of = "Temporal.ZonedDateTime", length = 2, kind = Builtin.Kind.CONSTRUCTOR)
  static Object zonedDateTime(
      Object newTarget, Object nanoseconds, Object zone, Object calendar, Arguments call) {
    requireNew(newTarget, call);
    return new JsZonedDateTime(
        newTarget,
        ToZoned.epochNanoseconds(nanoseconds),
        TemporalZones.named(FieldValues.string(zone, "a time zone's identifier")),
        FieldValues.calendarId(calendar));
  }

  @Builtin(of = "Temporal.PlainDate", length = 3, kind = Builtin.Kind.CONSTRUCTOR)
  static Object plainDate(Object newTarget, Arguments call) {
    requireNew(newTarget, call);
    DateFields date = dateFields(call);
    TemporalCalendar calendar = FieldValues.calendarId(call.get(3));
    return new JsPlainDate(newTarget, date.toDate(Overflow.REJECT), calendar);
  }

  @Builtin(of = "Temporal.PlainTime", kind = Builtin.Kind.CONSTRUCTOR)
  static Object plainTime(Object newTarget, Arguments call) {
    requireNew(newTarget, call);
    return new JsPlainTime(
        newTarget, timeFields(call, 0).toTime(LocalTime.MIDNIGHT, Overflow.REJECT));
  }

  @Builtin(of = "Temporal.PlainDateTime", length = 3, kind = Builtin.Kind.CONSTRUCTOR)
  static Object plainDateTime(Object newTarget, Arguments call) {
    requireNew(newTarget, call);
    DateFields date = dateFields(call);
    TimeFields time = timeFields(call, 3);
    TemporalCalendar calendar = FieldValues.calendarId(call.get(9));
    LocalDateTime dateTime =
        date.toDate(Overflow.REJECT).atTime(time.toTime(LocalTime.MIDNIGHT, Overflow.REJECT));
    return new JsPlainDateTime(newTarget, dateTime, calendar);
  }

  @Builtin(of = "Temporal.PlainYearMonth", length = 2, kind = Builtin.Kind.CONSTRUCTOR)
  static Object plainYearMonth(
      Object newTarget, Object year, Object month, Object id, Object day, Arguments call) {
    requireNew(newTarget, call);
    DateFields date = new DateFields(GregorianMonths.ISO);
    date.year = FieldValues.integer(year, "year");
    date.month = FieldValues.integer(month, "month");
    TemporalCalendar calendar = FieldValues.calendarId(id);
    double reference = day == Undefined.INSTANCE ? 1 : FieldValues.integer(day, "day");
    LocalDate first = date.toYearMonth(Overflow.REJECT);
    int dayOfMonth = Overflow.REJECT.regulate("day", reference, 1, first.lengthOfMonth());
    return new JsPlainYearMonth(newTarget, first.withDayOfMonth(dayOfMonth), calendar);
  }

  @Builtin(of = "Temporal.PlainMonthDay", length = 2, kind = Builtin.Kind.CONSTRUCTOR)
  static Object plainMonthDay(
      Object newTarget, Object month, Object day, Object id, Object year, Arguments call) {
    requireNew(newTarget, call);
    DateFields date = new DateFields(GregorianMonths.ISO);
    date.month = FieldValues.integer(month, "month");
    date.day = FieldValues.integer(day, "day");
    TemporalCalendar calendar = FieldValues.calendarId(id);
    date.year =
        year == Undefined.INSTANCE ? ReferenceDates.YEAR : FieldValues.integer(year, "year");
    return new JsPlainMonthDay(newTarget, date.toDate(Overflow.REJECT), calendar);
  }

  private static void requireNew(Object newTarget, Arguments call) {
    if (newTarget == Undefined.INSTANCE) {
      Constructors.requireNew(newTarget, Owners.className(call));
    }
  }

  private static DateFields dateFields(Arguments call) {
    DateFields date = new DateFields(GregorianMonths.ISO);
    date.year = FieldValues.integer(call.get(0), "year");
    date.month = FieldValues.integer(call.get(1), "month");
    date.day = FieldValues.integer(call.get(2), "day");
    return date;
  }

  private static TimeFields timeFields(Arguments call, int first) {
    TimeFields time = new TimeFields();
    int index = first;
    for (TemporalUnit unit : TimeFields.UNITS) {
      Object value = call.get(index++);
      if (value != Undefined.INSTANCE) {
        time.set(unit, FieldValues.integer(value, unit.singular()));
      }
    }
    return time;
  }
}
