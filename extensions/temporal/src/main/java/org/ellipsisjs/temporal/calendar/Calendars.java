package org.ellipsisjs.temporal.calendar;

import java.util.Locale;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.spi.Artifacts;

/** Finds calendars by their identifiers. */
public final class Calendars {
  private Calendars() {}

  /** https://tc39.es/proposal-temporal/#sec-temporal-canonicalizecalendar */
  public static TemporalCalendar named(String id) {
    // A few other letters, such as the kelvin sign, have an ASCII letter as their lower case.
    String lower = id.chars().allMatch(unit -> unit < 0x80) ? id.toLowerCase(Locale.ROOT) : id;
    if (lower.equals(GregorianMonths.ISO.id())) {
      return GregorianMonths.ISO;
    }
    InternationalData data = InternationalData.find();
    if (data == null) {
      throw Errors.rangeError(
          "%s", Artifacts.explain("The calendar " + id, Artifacts.Part.FEATURE, "calendars"));
    }
    TemporalCalendar calendar = data.calendar(lower);
    if (calendar == null) {
      throw Errors.rangeError("Unknown calendar: %s", id);
    }
    return calendar;
  }
}
