package org.ellipsisjs.temporal.value;

import java.time.LocalDate;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;
import org.ellipsisjs.temporal.iso.IsoLimits;
import org.ellipsisjs.temporal.iso.IsoText;

/** https://tc39.es/proposal-temporal/#sec-properties-of-temporal-plainyearmonth-instances */
public final class JsPlainYearMonth extends CalendarObject {

  public JsPlainYearMonth(Object newTarget, LocalDate date, TemporalCalendar calendar) {
    super(newTarget, "Temporal.PlainYearMonth.prototype", IsoLimits.checkYearMonth(date), calendar);
  }

  public static JsPlainYearMonth of(LocalDate date, TemporalCalendar calendar) {
    return new JsPlainYearMonth(Undefined.INSTANCE, date, calendar);
  }

  /** The month that has a date. */
  public static JsPlainYearMonth containing(LocalDate date, TemporalCalendar calendar) {
    return of(date.minusDays(calendar.dateOf(date).day() - 1), calendar);
  }

  /** The first day of the month, which must be a date within the limits. */
  public LocalDate firstDay() {
    return IsoLimits.check(containing(isoDate(), calendar()).isoDate());
  }

  @Override
  public String text(TextStyle style) {
    return style.partOfDate(IsoText.yearMonth(isoDate()), this);
  }
}
