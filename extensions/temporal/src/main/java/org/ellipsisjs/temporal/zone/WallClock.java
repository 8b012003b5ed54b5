package org.ellipsisjs.temporal.zone;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.temporal.iso.IsoLimits;
import org.ellipsisjs.temporal.iso.IsoText;
import org.ellipsisjs.temporal.text.UtcOffset;
import org.jspecify.annotations.Nullable;

/** Finds the exact times at which a zone's clocks show something. Each is within the limits. */
public final class WallClock {
  private WallClock() {}

  /** https://tc39.es/proposal-temporal/#sec-temporal-getepochnanosecondsfor */
  public static Instant instantOf(
      TemporalZone zone, LocalDateTime dateTime, Disambiguation choice) {
    List<Instant> possible = possibleInstants(zone, dateTime);
    if (possible.size() == 1) {
      return possible.get(0);
    }
    if (choice == Disambiguation.REJECT) {
      throw Errors.rangeError(
          "%s %s in the time zone %s",
          IsoText.dateTime(dateTime, IsoText.AUTO),
          possible.isEmpty() ? "does not exist" : "occurs twice",
          zone.id());
    }
    if (!possible.isEmpty()) {
      return possible.get(choice == Disambiguation.LATER ? 1 : 0);
    }
    ZoneOffsetTransition gap = gapAt(zone, dateTime);
    return IsoLimits.check(
        dateTime.toInstant(
            choice == Disambiguation.EARLIER ? gap.getOffsetAfter() : gap.getOffsetBefore()));
  }

  public static Instant instantOf(TemporalZone zone, LocalDateTime dateTime) {
    return instantOf(zone, dateTime, Disambiguation.COMPATIBLE);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-interpretisodatetimeoffset */
  public static Instant interpret(
      TemporalZone zone,
      LocalDateTime dateTime,
      @Nullable UtcOffset offset,
      OffsetChoice use,
      Disambiguation choice) {
    if (offset == null || use == OffsetChoice.IGNORE) {
      return instantOf(zone, dateTime, choice);
    }
    if (use == OffsetChoice.USE) {
      return IsoLimits.check(offset.instantOf(dateTime));
    }
    IsoLimits.checkDaysRange(dateTime.toLocalDate());
    for (Instant candidate : possibleInstants(zone, dateTime)) {
      if (offset.matches(zone.offsetAt(candidate))) {
        return candidate;
      }
    }
    if (use == OffsetChoice.REJECT) {
      throw Errors.rangeError(
          "The offset is wrong for %s in the time zone %s",
          IsoText.dateTime(dateTime, IsoText.AUTO), zone.id());
    }
    return instantOf(zone, dateTime, choice);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-getstartofday */
  public static Instant startOfDay(TemporalZone zone, LocalDate date) {
    List<Instant> possible = possibleInstants(zone, date.atStartOfDay());
    return possible.isEmpty()
        ? IsoLimits.check(gapAt(zone, date.atStartOfDay()).getInstant())
        : possible.get(0);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-getpossibleepochnanoseconds */
  private static List<Instant> possibleInstants(TemporalZone zone, LocalDateTime dateTime) {
    ZoneId named = zone.named();
    if (named == null) {
      return List.of(
          IsoLimits.check(dateTime.toInstant(ZoneOffset.UTC).minusSeconds(zone.fixedSeconds())));
    }
    List<Instant> instants = new ArrayList<>(2);
    for (ZoneOffset offset : named.getRules().getValidOffsets(dateTime)) {
      instants.add(IsoLimits.check(dateTime.toInstant(offset)));
    }
    return instants;
  }

  private static ZoneOffsetTransition gapAt(TemporalZone zone, LocalDateTime skipped) {
    return Objects.requireNonNull(zone.named()).getRules().getTransition(skipped);
  }
}
