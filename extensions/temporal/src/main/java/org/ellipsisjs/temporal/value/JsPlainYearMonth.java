package org.ellipsisjs.temporal.value;

import java.time.LocalDate;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;
import org.ellipsisjs.temporal.iso.IsoLimits;

/** https://tc39.es/proposal-temporal/#sec-properties-of-temporal-plainyearmonth-instances */
public final class JsPlainYearMonth extends CalendarObject {

  public JsPlainYearMonth(Object newTarget, LocalDate date, TemporalCalendar calendar) {
    super(newTarget, "Temporal.PlainYearMonth.prototype", IsoLimits.checkYearMonth(date), calendar);
  }

  public static JsPlainYearMonth of(LocalDate date, TemporalCalendar calendar) {
    return new JsPlainYearMonth(Undefined.INSTANCE, date, calendar);
  }
}
