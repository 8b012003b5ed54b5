package org.ellipsisjs.temporal.calendar;

import java.time.LocalDate;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.temporal.iso.IsoLimits;
import org.ellipsisjs.temporal.iso.Overflow;
import org.jspecify.annotations.Nullable;

/**
 * The date's part of https://tc39.es/proposal-temporal/#sec-temporal-calendar-fields-records. The
 * numbers are whole but may be of any size, and null is unset.
 */
public final class DateFields {
  public @Nullable String era;
  public @Nullable Double eraYear;
  public @Nullable Double year;
  public @Nullable Double month;
  public @Nullable MonthCode monthCode;
  public @Nullable Double day;

  private final TemporalCalendar calendar;

  public DateFields(TemporalCalendar calendar) {
    this.calendar = calendar;
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-calendarmergefields, with a date's fields. */
  public DateFields orThoseOf(LocalDate iso) {
    if (year == null && era == null && eraYear == null) {
      year = (double) calendar.dateOf(iso).year();
    }
    return orMonthAndDayOf(iso);
  }

  /** The same, but the year is not taken. */
  public DateFields orMonthAndDayOf(LocalDate iso) {
    CalendarDate date = calendar.dateOf(iso);
    if (month == null && monthCode == null) {
      monthCode = calendar.monthCode(date.year(), date.month());
    }
    if (day == null) {
      day = (double) date.day();
    }
    return this;
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-calendardatefromfields */
  public LocalDate toDate(Overflow overflow) {
    return IsoLimits.check(resolve(required(day, "day"), overflow));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-calendaryearmonthfromfields */
  public LocalDate toYearMonth(Overflow overflow) {
    return IsoLimits.checkYearMonth(resolve(1, overflow));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-calendarmonthdayfromfields */
  public LocalDate toMonthDay(Overflow overflow) {
    double dayOfMonth = required(day, "day");
    if (calendar.isIso()) {
      // The year only says whether February is long, and may be out of range.
      year = year == null ? ReferenceDates.YEAR : year % 400;
      return resolve(dayOfMonth, overflow).withYear(ReferenceDates.YEAR);
    }
    if (year == null && era == null && eraYear == null && month == null) {
      MonthCode code = checked(required(monthCode, "monthCode"));
      return ReferenceDates.find(calendar, code, dayOfMonth, overflow);
    }
    CalendarDate date = calendar.dateOf(resolve(dayOfMonth, overflow));
    IsoLimits.checkSomeDay(
        calendar.startOfMonth(date.year(), 1), calendar.startOfMonth(date.year() + 1, 1) - 1);
    MonthCode code = calendar.monthCode(date.year(), date.month());
    return ReferenceDates.find(calendar, code, date.day(), overflow);
  }

  /** https://tc39.es/proposal-intl-era-monthcode/#sup-temporal-nonisoresolvefields */
  private LocalDate resolve(double dayOfMonth, Overflow overflow) {
    // What is missing is reported before what is wrong.
    if (month == null && monthCode == null) {
      throw missing("month or monthCode");
    }
    int inYear = IsoLimits.checkYear(resolveYear());
    int inMonth = resolveMonth(inYear, overflow);
    return calendar.toIso(inYear, inMonth, dayOfMonth, overflow);
  }

  private double resolveYear() {
    if (era == null && eraYear == null) {
      return required(year, calendar.eras().isEmpty() ? "year" : "year, or era with eraYear,");
    }
    double inEra = required(eraYear, "With era, eraYear");
    double resolved = eraNamed(required(era, "With eraYear, era")).yearOf(inEra);
    if (year != null && year != resolved) {
      throw Errors.rangeError("year does not agree with era and eraYear");
    }
    return resolved;
  }

  private Era eraNamed(String name) {
    for (Era each : calendar.eras()) {
      if (name.equals(each.code()) || name.equals(each.alias())) {
        return each;
      }
    }
    throw Errors.rangeError("The %s calendar has no era %s", calendar.id(), name);
  }

  private int resolveMonth(int inYear, Overflow overflow) {
    if (monthCode == null) {
      return overflow.regulate("month", required(month, "month"), 1, calendar.monthsInYear(inYear));
    }
    int resolved = calendar.regulateMonth(inYear, checked(monthCode), overflow);
    if (month != null && month != resolved) {
      throw Errors.rangeError("month does not agree with monthCode %s", monthCode.toString());
    }
    return resolved;
  }

  private MonthCode checked(MonthCode code) {
    if (!calendar.hasMonth(code)) {
      throw Errors.rangeError("The %s calendar has no month %s", calendar.id(), code.toString());
    }
    return code;
  }

  private static <T> T required(@Nullable T value, String name) {
    if (value == null) {
      throw missing(name);
    }
    return value;
  }

  private static JsException missing(String name) {
    return Errors.typeError("%s is required", name);
  }
}
