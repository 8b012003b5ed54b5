package org.ellipsisjs.intl.locale;

import com.ibm.icu.util.TimeZone;
import java.util.Collection;
import java.util.List;
import org.ellipsisjs.runtime.date.Zone;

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
    return names.stream()
        .map(TimeZone::getIanaID)
        .filter(name -> name != null && Zone.named(name) != null)
        .map(name -> name.equals("Etc/UTC") || name.equals("Etc/GMT") ? "UTC" : name)
        .distinct()
        .sorted()
        .toList();
  }
}
