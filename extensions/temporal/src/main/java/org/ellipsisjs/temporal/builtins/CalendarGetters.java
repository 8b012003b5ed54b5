package org.ellipsisjs.temporal.builtins;

import java.time.temporal.IsoFields;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.calendar.CalendarDate;
import org.ellipsisjs.temporal.calendar.Era;
import org.ellipsisjs.temporal.value.CalendarObject;

/** The getters of https://tc39.es/proposal-temporal/#sec-temporal-calendar-date-records */
final class CalendarGetters {
  private CalendarGetters() {}

  private static CalendarObject self(Arguments call) {
    return Owners.receiver(call, CalendarObject.class);
  }

  private static CalendarDate dateOf(CalendarObject value) {
    return value.calendar().dateOf(value.isoDate());
  }

  @Builtin(of = Owners.DATE, name = "calendarId", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "calendarId", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "calendarId", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.YEAR_MONTH, name = "calendarId", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.MONTH_DAY, name = "calendarId", kind = Builtin.Kind.GETTER)
  static String calendarId(Arguments call) {
    return self(call).calendar().id();
  }

  @Builtin(of = Owners.DATE, name = "era", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "era", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "era", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.YEAR_MONTH, name = "era", kind = Builtin.Kind.GETTER)
  static Object era(Arguments call) {
    CalendarObject value = self(call);
    Era era = value.calendar().eraOf(value.isoDate());
    return era == null ? Undefined.INSTANCE : Strings.of(era.code());
  }

  @Builtin(of = Owners.DATE, name = "eraYear", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "eraYear", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "eraYear", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.YEAR_MONTH, name = "eraYear", kind = Builtin.Kind.GETTER)
  static Object eraYear(Arguments call) {
    CalendarObject value = self(call);
    Era era = value.calendar().eraOf(value.isoDate());
    return era == null ? Undefined.INSTANCE : era.eraYearOf(dateOf(value).year());
  }

  @Builtin(of = Owners.DATE, name = "year", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "year", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "year", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.YEAR_MONTH, name = "year", kind = Builtin.Kind.GETTER)
  static int year(Arguments call) {
    return dateOf(self(call)).year();
  }

  @Builtin(of = Owners.DATE, name = "month", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "month", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "month", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.YEAR_MONTH, name = "month", kind = Builtin.Kind.GETTER)
  static int month(Arguments call) {
    return dateOf(self(call)).month();
  }

  @Builtin(of = Owners.DATE, name = "monthCode", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "monthCode", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "monthCode", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.YEAR_MONTH, name = "monthCode", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.MONTH_DAY, name = "monthCode", kind = Builtin.Kind.GETTER)
  static String monthCode(Arguments call) {
    CalendarObject value = self(call);
    CalendarDate date = dateOf(value);
    return value.calendar().monthCode(date.year(), date.month()).toString();
  }

  @Builtin(of = Owners.DATE, name = "day", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "day", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "day", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.MONTH_DAY, name = "day", kind = Builtin.Kind.GETTER)
  static int day(Arguments call) {
    return dateOf(self(call)).day();
  }

  @Builtin(of = Owners.DATE, name = "dayOfWeek", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "dayOfWeek", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "dayOfWeek", kind = Builtin.Kind.GETTER)
  static int dayOfWeek(Arguments call) {
    return self(call).isoDate().getDayOfWeek().getValue();
  }

  @Builtin(of = Owners.DATE, name = "dayOfYear", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "dayOfYear", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "dayOfYear", kind = Builtin.Kind.GETTER)
  static long dayOfYear(Arguments call) {
    CalendarObject value = self(call);
    return value.isoDate().toEpochDay()
        - value.calendar().startOfMonth(dateOf(value).year(), 1)
        + 1;
  }

  /** Only the ISO calendar numbers its weeks. */
  @Builtin(of = Owners.DATE, name = "weekOfYear", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "weekOfYear", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "weekOfYear", kind = Builtin.Kind.GETTER)
  static Object weekOfYear(Arguments call) {
    CalendarObject value = self(call);
    return value.calendar().isIso()
        ? value.isoDate().get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)
        : Undefined.INSTANCE;
  }

  @Builtin(of = Owners.DATE, name = "yearOfWeek", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "yearOfWeek", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "yearOfWeek", kind = Builtin.Kind.GETTER)
  static Object yearOfWeek(Arguments call) {
    CalendarObject value = self(call);
    return value.calendar().isIso()
        ? value.isoDate().get(IsoFields.WEEK_BASED_YEAR)
        : Undefined.INSTANCE;
  }

  @Builtin(of = Owners.DATE, name = "daysInWeek", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "daysInWeek", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "daysInWeek", kind = Builtin.Kind.GETTER)
  static int daysInWeek(Arguments call) {
    self(call);
    return 7;
  }

  @Builtin(of = Owners.DATE, name = "daysInMonth", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "daysInMonth", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "daysInMonth", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.YEAR_MONTH, name = "daysInMonth", kind = Builtin.Kind.GETTER)
  static int daysInMonth(Arguments call) {
    CalendarObject value = self(call);
    CalendarDate date = dateOf(value);
    return value.calendar().daysInMonth(date.year(), date.month());
  }

  @Builtin(of = Owners.DATE, name = "daysInYear", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "daysInYear", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "daysInYear", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.YEAR_MONTH, name = "daysInYear", kind = Builtin.Kind.GETTER)
  static int daysInYear(Arguments call) {
    CalendarObject value = self(call);
    return value.calendar().daysInYear(dateOf(value).year());
  }

  @Builtin(of = Owners.DATE, name = "monthsInYear", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "monthsInYear", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "monthsInYear", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.YEAR_MONTH, name = "monthsInYear", kind = Builtin.Kind.GETTER)
  static int monthsInYear(Arguments call) {
    CalendarObject value = self(call);
    return value.calendar().monthsInYear(dateOf(value).year());
  }

  @Builtin(of = Owners.DATE, name = "inLeapYear", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.DATE_TIME, name = "inLeapYear", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.ZONED, name = "inLeapYear", kind = Builtin.Kind.GETTER)
  @Builtin(of = Owners.YEAR_MONTH, name = "inLeapYear", kind = Builtin.Kind.GETTER)
  static boolean inLeapYear(Arguments call) {
    CalendarObject value = self(call);
    return value.calendar().inLeapYear(dateOf(value).year());
  }
}
