package org.ellipsisjs.temporal.text;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.ellipsisjs.temporal.iso.Nanoseconds;

/** An offset as a text gave it. One without seconds may stand for a zone's offset, rounded. */
public record UtcOffset(long nanoseconds, boolean hasSeconds) {
  public static UtcOffset exactly(long nanoseconds) {
    return new UtcOffset(nanoseconds, true);
  }

  /** Whether it can stand for the offset of a zone. */
  public boolean matches(int seconds) {
    return nanoseconds == (hasSeconds ? seconds : roundToMinutes(seconds)) * Nanoseconds.PER_SECOND;
  }

  /** The result is in seconds too. */
  public static int roundToMinutes(int seconds) {
    return Integer.signum(seconds) * ((Math.abs(seconds) + 30) / 60 * 60);
  }

  /** The exact time at which clocks with this offset show a time. */
  public Instant instantOf(LocalDateTime dateTime) {
    return dateTime.toInstant(ZoneOffset.UTC).minusNanos(nanoseconds);
  }
}
