package org.ellipsisjs.temporal.value;

import java.time.LocalDate;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.calendar.DateFields;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;
import org.ellipsisjs.temporal.iso.IsoLimits;
import org.ellipsisjs.temporal.iso.IsoText;
import org.ellipsisjs.temporal.iso.Overflow;

/** https://tc39.es/proposal-temporal/#sec-properties-of-temporal-plainmonthday-instances */
public final class JsPlainMonthDay extends CalendarObject {

  public JsPlainMonthDay(Object newTarget, LocalDate date, TemporalCalendar calendar) {
    super(newTarget, "Temporal.PlainMonthDay.prototype", IsoLimits.check(date), calendar);
  }

  public static JsPlainMonthDay of(LocalDate date, TemporalCalendar calendar) {
    return new JsPlainMonthDay(Undefined.INSTANCE, date, calendar);
  }

  /** The month and day of a date. */
  public static JsPlainMonthDay containing(LocalDate date, TemporalCalendar calendar) {
    return of(
        new DateFields(calendar).orMonthAndDayOf(date).toMonthDay(Overflow.CONSTRAIN), calendar);
  }

  @Override
  public String text(TextStyle style) {
    return style.partOfDate(IsoText.monthDay(isoDate()), this);
  }
}
