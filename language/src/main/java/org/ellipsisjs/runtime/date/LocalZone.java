package org.ellipsisjs.runtime.date;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Locale;
import java.util.TimeZone;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.DefaultLocale;
import org.jspecify.annotations.Nullable;

/** The context's time zone. */
public final class LocalZone {
  private @Nullable String variable;
  private @Nullable ZoneId zoneId;

  /** Made apart, since {@code Date} needs no name. */
  private @Nullable Zone named;

  private LocalZone() {}

  private static LocalZone ofAgent() {
    return Agent.current().state(LocalZone.class, LocalZone::new);
  }

  /** Follows a value of TZ. Null goes back to the zone that the context was built with. */
  public static void setVariable(Agent agent, @Nullable String value) {
    LocalZone local = agent.state(LocalZone.class, LocalZone::new);
    local.variable = value;
    local.zoneId = null;
    local.named = null;
  }

  /** What {@link #setVariable} got last. */
  public static @Nullable String variable() {
    return ofAgent().variable;
  }

  /** https://tc39.es/ecma262/#sec-localtime */
  public static double localTime(double time) {
    return Double.isNaN(time) ? time : time + offsetAt(time);
  }

  /** https://tc39.es/ecma262/#sec-utc-t */
  public static double utc(double localTime) {
    if (Double.isNaN(localTime)
        || Math.abs(localTime) > TimeValues.MAX_TIME + TimeValues.MS_PER_DAY) {
      return Double.NaN;
    }
    LocalDateTime fields = TimeValues.fieldsOf(localTime);
    ZoneRules rules = zone().getRules();
    // A time that the clocks skip or repeat is read with the offset from before the change.
    ZoneOffsetTransition change = rules.getTransition(fields);
    return localTime
        - milliseconds(change == null ? rules.getOffset(fields) : change.getOffsetBefore());
  }

  /** How many milliseconds local time is ahead of UTC. */
  public static int offsetAt(double time) {
    return milliseconds(zone().getRules().getOffset(Instant.ofEpochMilli((long) time)));
  }

  /** The name in the context's locale, or else in English: "Central European Summer Time". */
  static String nameAt(double time) {
    ZoneId zone = zone();
    boolean summer = zone.getRules().isDaylightSavings(Instant.ofEpochMilli((long) time));
    String translated =
        DefaultLocale.current().equals(DefaultLocale.US_ENGLISH)
            ? null
            : Agent.current().shared().services().nameOfZone(current(), (long) time, summer);
    if (translated != null) {
      return translated;
    } else if (zone.equals(ZoneOffset.UTC)) {
      return "Coordinated Universal Time";
    }
    return TimeZone.getTimeZone(zone).getDisplayName(summer, TimeZone.LONG, Locale.US);
  }

  /** https://tc39.es/ecma262/#sec-systemtimezoneidentifier. A program may change it. */
  public static Zone current() {
    LocalZone local = ofAgent();
    if (local.named == null) {
      local.named = Zone.of(zone());
    }
    return local.named;
  }

  private static ZoneId zone() {
    LocalZone local = ofAgent();
    if (local.zoneId == null) {
      ZoneId asked = local.variable == null ? null : TzVariable.parse(local.variable);
      local.zoneId = asked != null ? asked : Agent.current().env().getTimeZone();
    }
    return local.zoneId;
  }

  private static int milliseconds(ZoneOffset offset) {
    return offset.getTotalSeconds() * TimeValues.MS_PER_SECOND;
  }
}
