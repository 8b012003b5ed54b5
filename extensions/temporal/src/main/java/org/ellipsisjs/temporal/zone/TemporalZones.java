package org.ellipsisjs.temporal.zone;

import org.ellipsisjs.runtime.date.LocalZone;
import org.ellipsisjs.runtime.date.Zone;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.temporal.calendar.InternationalData;
import org.ellipsisjs.temporal.iso.TemporalUnit;
import org.ellipsisjs.temporal.text.AnnotationNames;
import org.ellipsisjs.temporal.text.IsoStrings;
import org.ellipsisjs.temporal.text.ParsedIso;
import org.ellipsisjs.temporal.text.UtcOffset;

/** Finds and compares time zones by their identifiers. */
public final class TemporalZones {
  private TemporalZones() {}

  /** https://tc39.es/proposal-temporal/#sec-systemtimezoneidentifier, which is a primary one. */
  public static TemporalZone local() {
    TemporalZone zone = TemporalZone.of(LocalZone.current());
    InternationalData data = InternationalData.find();
    return data == null || zone.named() == null
        ? zone
        : new TemporalZone(data.primaryZoneId(zone.id()), zone.named(), 0);
  }

  /** A name in any case, or an offset in whole minutes. */
  public static TemporalZone named(String id) {
    UtcOffset offset = IsoStrings.offset(id);
    if (offset != null) {
      return ofOffset(offset, id);
    }
    Zone zone = Zone.named(id);
    if (zone == null) {
      throw invalid(id);
    }
    return TemporalZone.of(zone);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-parsetemporaltimezonestring */
  public static TemporalZone parse(String text) {
    ParsedIso parsed = AnnotationNames.isZoneName(text) ? null : IsoStrings.any(text);
    if (parsed == null) {
      return named(text);
    }
    if (parsed.zone() != null) {
      return named(parsed.zone());
    }
    if (parsed.offset() == null) {
      throw invalid(text);
    }
    return parsed.utc() ? TemporalZone.UTC : ofOffset(parsed.offset(), text);
  }

  private static TemporalZone ofOffset(UtcOffset offset, String text) {
    if (offset.hasSeconds()) {
      throw invalid(text);
    }
    return TemporalZone.ofMinutes((int) (offset.nanoseconds() / TemporalUnit.MINUTE.nanoseconds()));
  }

  /**
   * https://tc39.es/proposal-temporal/#sec-temporal-timezoneequals. The JDK does not say which
   * names are links, so without Intl two zones are the same if their rules are.
   */
  public static boolean areEqual(TemporalZone one, TemporalZone two) {
    if (one.id().equals(two.id())) {
      return true;
    }
    if (one.named() == null || two.named() == null) {
      return false;
    }
    InternationalData data = InternationalData.find();
    return data == null
        ? one.named().getRules().equals(two.named().getRules())
        : data.primaryZoneId(one.id()).equals(data.primaryZoneId(two.id()));
  }

  private static JsException invalid(String text) {
    return Errors.rangeError("Invalid time zone specified: %s", text);
  }
}
