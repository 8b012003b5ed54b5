package org.ellipsisjs.runtime.date;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A time zone with its identifier in https://tc39.es/ecma262/#sec-time-zone-identifiers. The rules
 * are the JDK's, so that {@code Date}, {@code Intl}, Temporal and {@code java.time} all agree.
 *
 * @param id a name in the IANA database, which may be a link, or an offset such as "+05:30"
 */
public record Zone(String id, ZoneId zoneId) {
  public static final Zone UTC = new Zone("UTC", ZoneOffset.UTC);

  /** The links of the IANA database that {@code java.time} leaves out, or reads otherwise. */
  private static final Map<String, String> LINKS =
      Map.of(
          "EST", "America/Panama",
          "HST", "Pacific/Honolulu",
          "MST", "America/Phoenix",
          "ROC", "Asia/Taipei",
          "GMT+0", "Etc/GMT",
          "GMT-0", "Etc/GMT");

  /** Made when it is first needed, since it reads the JDK's database. */
  private static final class Names {
    static final Map<String, String> BY_LOWER_CASE = read();

    private static Map<String, String> read() {
      Map<String, String> names = new HashMap<>();
      for (Set<String> some : List.of(ZoneId.getAvailableZoneIds(), LINKS.keySet())) {
        for (String name : some) {
          if (!name.startsWith("SystemV/")) {
            names.put(name.toLowerCase(Locale.ROOT), name);
          }
        }
      }
      return names;
    }
  }

  /** The zone of an IANA name, whatever the case of its ASCII letters. Null if there is none. */
  public static @Nullable Zone named(String name) {
    String id = Names.BY_LOWER_CASE.get(name.toLowerCase(Locale.ROOT));
    // A few other letters, such as the kelvin sign, have an ASCII letter as their lower case.
    return id == null || !name.chars().allMatch(unit -> unit < 0x80)
        ? null
        : new Zone(id, ZoneId.of(LINKS.getOrDefault(id, id)));
  }

  /** Every name that {@link #named} knows, sorted. */
  public static List<String> names() {
    return Names.BY_LOWER_CASE.values().stream().sorted().toList();
  }

  /** One that has no name in the database is known by its offset. */
  public static Zone of(ZoneId zone) {
    if (zone.normalized().equals(ZoneOffset.UTC)) {
      return UTC;
    }
    Zone known = zone instanceof ZoneOffset ? null : named(zone.getId());
    if (known != null) {
      return new Zone(known.id, zone);
    }
    // An identifier has no seconds.
    int minutes = zone.getRules().getStandardOffset(Instant.EPOCH).getTotalSeconds() / 60;
    return new Zone(
        minutes == 0 ? "+00:00" : ZoneOffset.ofTotalSeconds(minutes * 60).getId(), zone);
  }

  public ZoneRules rules() {
    return zoneId.getRules();
  }
}
