package org.ellipsisjs.temporal.value;

import java.time.LocalDateTime;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;
import org.ellipsisjs.temporal.iso.IsoLimits;

/** https://tc39.es/proposal-temporal/#sec-properties-of-temporal-plaindatetime-instances */
public final class JsPlainDateTime extends CalendarObject {
  private final LocalDateTime dateTime;

  public JsPlainDateTime(Object newTarget, LocalDateTime dateTime, TemporalCalendar calendar) {
    super(
        newTarget,
        "Temporal.PlainDateTime.prototype",
        IsoLimits.check(dateTime).toLocalDate(),
        calendar);
    this.dateTime = dateTime;
  }

  public static JsPlainDateTime of(LocalDateTime dateTime, TemporalCalendar calendar) {
    return new JsPlainDateTime(Undefined.INSTANCE, dateTime, calendar);
  }

  public LocalDateTime dateTime() {
    return dateTime;
  }
}
