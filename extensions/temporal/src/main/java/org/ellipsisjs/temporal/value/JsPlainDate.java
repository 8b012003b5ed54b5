package org.ellipsisjs.temporal.value;

import java.time.LocalDate;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;
import org.ellipsisjs.temporal.iso.IsoLimits;
import org.ellipsisjs.temporal.iso.IsoText;

/** https://tc39.es/proposal-temporal/#sec-properties-of-temporal-plaindate-instances */
public final class JsPlainDate extends CalendarObject {

  public JsPlainDate(Object newTarget, LocalDate date, TemporalCalendar calendar) {
    super(newTarget, "Temporal.PlainDate.prototype", IsoLimits.check(date), calendar);
  }

  public static JsPlainDate of(LocalDate date, TemporalCalendar calendar) {
    return new JsPlainDate(Undefined.INSTANCE, date, calendar);
  }

  @Override
  public String text(TextStyle style) {
    return style.annotate(IsoText.date(isoDate()), calendar());
  }
}
