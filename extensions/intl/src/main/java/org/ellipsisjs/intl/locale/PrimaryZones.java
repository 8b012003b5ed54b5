package org.ellipsisjs.intl.locale;

import com.ibm.icu.util.TimeZone;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.runtime.date.Zone;
import org.ellipsisjs.temporal.calendar.InternationalData;

/** https://tc39.es/ecma402/#sec-availableprimarytimezoneidentifiers */
public final class PrimaryZones {
  private PrimaryZones() {}

  /** Sorted. */
  public static List<String> all() {
    return primaryOf(Zone.names());
  }

  static List<String> ofRegion(String region) {
    return primaryOf(
        TimeZone.getAvailableIDs(TimeZone.SystemTimeZoneType.CANONICAL_LOCATION, region, null));
  }

  private static List<String> primaryOf(Collection<String> names) {
    InternationalData data = Objects.requireNonNull(InternationalData.find());
    return names.stream()
        .map(data::primaryZoneId)
        .filter(name -> Zone.named(name) != null)
        .distinct()
        .sorted()
        .toList();
  }
}
