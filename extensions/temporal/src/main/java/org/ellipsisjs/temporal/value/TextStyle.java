package org.ellipsisjs.temporal.value;

import org.ellipsisjs.temporal.calendar.TemporalCalendar;
import org.ellipsisjs.temporal.iso.IsoText;

/**
 * What the text of a value shows.
 *
 * @param precision digits of a second, or one of the constants of {@code IsoText}
 */
public record TextStyle(int precision, Show calendar, Show offset, Show zone) {
  public static final TextStyle DEFAULT = of(IsoText.AUTO, Show.AUTO);

  /** Whether and how a part appears. */
  public enum Show {
    AUTO,
    ALWAYS,
    NEVER,
    CRITICAL;

    String annotation(String content) {
      return this == NEVER ? "" : (this == CRITICAL ? "[!" : "[") + content + "]";
    }
  }

  public static TextStyle of(int precision, Show calendar) {
    return new TextStyle(precision, calendar, Show.AUTO, Show.AUTO);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-formatcalendarannotation */
  String annotate(String text, TemporalCalendar of) {
    return calendar == Show.AUTO && of.isIso()
        ? text
        : text + calendar.annotation("u-ca=" + of.id());
  }

  /** The text of a part of a date, which is the whole date wherever a calendar matters. */
  String partOfDate(String part, CalendarObject value) {
    boolean bare = value.calendar().isIso() && (calendar == Show.AUTO || calendar == Show.NEVER);
    return bare ? part : annotate(IsoText.date(value.isoDate()), value.calendar());
  }
}
