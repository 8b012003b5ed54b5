package org.ellipsisjs.temporal.zone;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import org.ellipsisjs.runtime.date.Zone;
import org.ellipsisjs.temporal.iso.IsoLimits;
import org.ellipsisjs.temporal.iso.IsoText;
import org.jspecify.annotations.Nullable;

/**
 * https://tc39.es/proposal-temporal/#sec-time-zone-identifiers. An offset is kept apart, since it
 * may reach 23:59 and those of {@code java.time} end at 18:00.
 *
 * @param named null for an offset
 * @param fixedSeconds the offset, if it has no name
 */
public record TemporalZone(String id, @Nullable ZoneId named, int fixedSeconds) {
  public static final TemporalZone UTC = of(Zone.UTC);

  public static TemporalZone of(Zone zone) {
    String id = zone.id();
    if (!id.startsWith("+") && !id.startsWith("-")) {
      return new TemporalZone(id, zone.zoneId(), 0);
    }
    return ofMinutes(ZoneOffset.of(id).getTotalSeconds() / 60);
  }

  public static TemporalZone ofMinutes(int minutes) {
    return new TemporalZone(IsoText.offset(minutes * 60), null, minutes * 60);
  }

  /** How many seconds the clocks are ahead of UTC. */
  public int offsetAt(Instant instant) {
    return named == null ? fixedSeconds : named.getRules().getOffset(instant).getTotalSeconds();
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-getisodatetimefor */
  public LocalDateTime dateTimeAt(Instant instant) {
    return LocalDateTime.ofEpochSecond(
        instant.getEpochSecond() + offsetAt(instant), instant.getNano(), ZoneOffset.UTC);
  }

  /** The first change of offset after a time, if there is one within the limits. */
  public @Nullable Instant transitionAfter(Instant instant) {
    return named == null ? null : instantOf(named.getRules().nextTransition(instant));
  }

  /** The last change of offset before a time, if there is one. */
  public @Nullable Instant transitionBefore(Instant instant) {
    return named == null ? null : instantOf(named.getRules().previousTransition(instant));
  }

  private static @Nullable Instant instantOf(@Nullable ZoneOffsetTransition transition) {
    return transition != null && IsoLimits.contain(transition.getInstant())
        ? transition.getInstant()
        : null;
  }
}
