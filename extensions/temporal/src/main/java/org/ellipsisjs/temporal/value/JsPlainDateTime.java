package org.ellipsisjs.temporal.value;

import java.time.LocalDateTime;
import java.time.LocalTime;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.arithmetic.StartingPoint;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;
import org.ellipsisjs.temporal.iso.IsoLimits;
import org.ellipsisjs.temporal.iso.IsoText;

/** https://tc39.es/proposal-temporal/#sec-properties-of-temporal-plaindatetime-instances */
public final class JsPlainDateTime extends CalendarObject implements TimeOfDay {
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

  @Override
  public LocalTime time() {
    return dateTime.toLocalTime();
  }

  public StartingPoint start() {
    return StartingPoint.plain(dateTime, calendar());
  }

  @Override
  public String text(TextStyle style) {
    return style.annotate(IsoText.dateTime(dateTime, style.precision()), calendar());
  }
}
