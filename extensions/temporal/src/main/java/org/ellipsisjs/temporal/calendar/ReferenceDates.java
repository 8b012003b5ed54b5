package org.ellipsisjs.temporal.calendar;

import java.time.LocalDate;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.temporal.iso.Overflow;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/proposal-intl-era-monthcode/#sup-temporal-nonisomonthdaytoisoreferencedate */
public final class ReferenceDates {
  /** The year that a month and day of the ISO calendar has. */
  public static final int YEAR = 1972;

  private static final LocalDate FIRST = LocalDate.of(1900, 1, 1);
  private static final LocalDate PREFERRED = LocalDate.of(YEAR, 12, 31);
  private static final LocalDate LAST = LocalDate.of(2035, 12, 31);

  private ReferenceDates() {}

  /** The date that stands for a month and day, or for the nearest one that occurs. */
  static LocalDate find(TemporalCalendar calendar, MonthCode code, double day, Overflow overflow) {
    int dayOfMonth = overflow.regulate("day", day, 1, 31);
    LocalDate date = search(calendar, code, dayOfMonth, PREFERRED, FIRST);
    if (date == null) {
      date = search(calendar, code, dayOfMonth, PREFERRED, LAST);
    }
    if (date != null) {
      return date;
    }
    if (overflow == Overflow.REJECT) {
      throw Errors.rangeError(
          "Day %s of %s does not occur in the %s calendar",
          dayOfMonth, code.toString(), calendar.id());
    }
    // Any lunar month could have 30 days, so such a day is kept and its rare month is given up.
    return code.leap() && dayOfMonth <= 30
        ? find(calendar, calendar.commonMonthFor(code), dayOfMonth, overflow)
        : find(calendar, code, dayOfMonth - 1, overflow);
  }

  /** The first such day on the way from one date to the other, in either direction. */
  private static @Nullable LocalDate search(
      TemporalCalendar calendar, MonthCode code, int day, LocalDate from, LocalDate to) {
    int step = to.isAfter(from) ? 1 : -1;
    int end = calendar.dateOf(to).year() + step;
    for (int year = calendar.dateOf(from).year(); year != end; year += step) {
      int month = calendar.monthOf(year, code);
      if (month != 0 && day <= calendar.daysInMonth(year, month)) {
        LocalDate date = calendar.toIso(year, month, day, Overflow.REJECT);
        if (date.compareTo(from) * step >= 0 && to.compareTo(date) * step >= 0) {
          return date;
        }
      }
    }
    return null;
  }
}
