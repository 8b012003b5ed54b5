package org.ellipsisjs.temporal.value;

import java.time.LocalDate;
import org.ellipsisjs.temporal.arithmetic.StartingPoint;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;

/** A value that has a calendar, and a day in it. */
public abstract sealed class CalendarObject extends TemporalObject
    permits JsPlainDate, JsPlainDateTime, JsPlainMonthDay, JsPlainYearMonth, JsZonedDateTime {
  private final LocalDate isoDate;
  private final TemporalCalendar calendar;

  CalendarObject(Object newTarget, String prototype, LocalDate isoDate, TemporalCalendar calendar) {
    super(newTarget, prototype);
    this.isoDate = isoDate;
    this.calendar = calendar;
  }

  /** For a year and month, or a month and day, it has the reference day or year. */
  public final LocalDate isoDate() {
    return isoDate;
  }

  public final TemporalCalendar calendar() {
    return calendar;
  }

  public final boolean hasWholeDate() {
    return this instanceof JsPlainDate || this instanceof TimeOfDay;
  }

  /** The start of its day, with no zone. */
  public final StartingPoint midnight() {
    return StartingPoint.plain(isoDate.atStartOfDay(), calendar);
  }

  public final boolean hasCalendarOf(CalendarObject other) {
    return calendar.id().equals(other.calendar.id());
  }

  /** Whether both the day and the calendar are the same. */
  public final boolean hasDateOf(CalendarObject other) {
    return isoDate.equals(other.isoDate) && hasCalendarOf(other);
  }
}
