package org.ellipsisjs.temporal.value;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.arithmetic.StartingPoint;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;
import org.ellipsisjs.temporal.iso.IsoLimits;
import org.ellipsisjs.temporal.iso.IsoText;
import org.ellipsisjs.temporal.iso.Nanoseconds;
import org.ellipsisjs.temporal.text.UtcOffset;
import org.ellipsisjs.temporal.zone.TemporalZone;

/** https://tc39.es/proposal-temporal/#sec-properties-of-temporal-zoneddatetime-instances */
public final class JsZonedDateTime extends CalendarObject implements TimeOfDay {
  private final Instant instant;
  private final TemporalZone zone;
  private final LocalDateTime dateTime;

  public JsZonedDateTime(
      Object newTarget, Instant instant, TemporalZone zone, TemporalCalendar calendar) {
    this(newTarget, instant, zone, calendar, zone.dateTimeAt(IsoLimits.check(instant)));
  }

  private JsZonedDateTime(
      Object newTarget,
      Instant instant,
      TemporalZone zone,
      TemporalCalendar calendar,
      LocalDateTime dateTime) {
    super(newTarget, "Temporal.ZonedDateTime.prototype", dateTime.toLocalDate(), calendar);
    this.instant = instant;
    this.zone = zone;
    this.dateTime = dateTime;
  }

  public static JsZonedDateTime of(Instant instant, TemporalZone zone, TemporalCalendar calendar) {
    return new JsZonedDateTime(Undefined.INSTANCE, instant, zone, calendar);
  }

  public Instant instant() {
    return instant;
  }

  public TemporalZone zone() {
    return zone;
  }

  /** What the zone's clocks show. */
  public LocalDateTime dateTime() {
    return dateTime;
  }

  @Override
  public LocalTime time() {
    return dateTime.toLocalTime();
  }

  public UtcOffset offset() {
    return UtcOffset.exactly(zone.offsetAt(instant) * Nanoseconds.PER_SECOND);
  }

  /** Another time in the same zone and calendar. */
  public JsZonedDateTime at(Instant time) {
    return of(time, zone, calendar());
  }

  public StartingPoint start() {
    return new StartingPoint(instant, dateTime, zone, calendar());
  }

  @Override
  public String text(TextStyle style) {
    String offset =
        style.offset() == TextStyle.Show.NEVER
            ? ""
            : IsoText.offset(UtcOffset.roundToMinutes(zone.offsetAt(instant)));
    return style.annotate(
        IsoText.dateTime(dateTime, style.precision()) + offset + style.zone().annotation(zone.id()),
        calendar());
  }
}
