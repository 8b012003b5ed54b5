package org.ellipsisjs.temporal.iso;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;

/** A way to round: to a multiple of so many of a unit. */
public record UnitRounding(TemporalUnit unit, int increment, Mode mode) {
  /** https://tc39.es/proposal-temporal/#table-temporal-rounding-modes */
  public enum Mode {
    CEIL,
    FLOOR,
    EXPAND,
    TRUNC,
    HALF_CEIL,
    HALF_FLOOR,
    HALF_EXPAND,
    HALF_TRUNC,
    HALF_EVEN;

    /** https://tc39.es/proposal-temporal/#sec-temporal-negateroundingmode */
    public Mode negate() {
      return switch (this) {
        case CEIL -> FLOOR;
        case FLOOR -> CEIL;
        case HALF_CEIL -> HALF_FLOOR;
        case HALF_FLOOR -> HALF_CEIL;
        default -> this;
      };
    }

    /**
     * Whether a number of this sign rounds away from zero, if its size is {@code steps} whole steps
     * and {@code rest} more. https://tc39.es/proposal-temporal/#sec-applyunsignedroundingmode
     */
    public boolean expands(int sign, BigInteger steps, BigInteger rest, BigInteger step) {
      if (rest.signum() == 0 || rest.equals(step)) {
        return rest.signum() != 0;
      }
      int half = rest.shiftLeft(1).compareTo(step);
      return switch (this) {
        case CEIL -> sign > 0;
        case FLOOR -> sign < 0;
        case EXPAND -> true;
        case TRUNC -> false;
        case HALF_CEIL -> half > 0 || (half == 0 && sign > 0);
        case HALF_FLOOR -> half > 0 || (half == 0 && sign < 0);
        case HALF_EXPAND -> half >= 0;
        case HALF_TRUNC -> half > 0;
        case HALF_EVEN -> half > 0 || (half == 0 && steps.testBit(0));
      };
    }

    /** https://tc39.es/proposal-temporal/#sec-temporal-roundnumbertoincrement */
    public BigInteger round(BigInteger number, BigInteger step) {
      BigInteger[] parts = number.abs().divideAndRemainder(step);
      boolean expands = expands(number.signum(), parts[0], parts[1], step);
      BigInteger size = (expands ? parts[0].add(BigInteger.ONE) : parts[0]).multiply(step);
      return number.signum() < 0 ? size.negate() : size;
    }
  }

  /** Whether it leaves everything as it is. */
  public boolean isExact() {
    return unit == TemporalUnit.NANOSECOND && increment == 1;
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-roundtimeduration. A day is 24 hours. */
  public Duration round(Duration time) {
    if (isExact()) {
      return time;
    }
    BigInteger step =
        BigInteger.valueOf(unit.nanoseconds()).multiply(BigInteger.valueOf(increment));
    return DurationFields.checkTime(Nanoseconds.toDuration(mode.round(Nanoseconds.of(time), step)));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-roundtemporalinstant */
  public Instant round(Instant instant) {
    // It rounds as a positive number does. An even count of days keeps each step's parity.
    long span = 2L * IsoLimits.SECONDS_PER_DAY;
    Instant base = Instant.ofEpochSecond(Math.floorDiv(instant.getEpochSecond(), span) * span);
    return base.plus(round(Nanoseconds.between(base, instant)));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-roundtime */
  public LocalTime round(LocalTime time) {
    return time.plusNanos(adjustment(time));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-roundisodatetime */
  public LocalDateTime round(LocalDateTime dateTime) {
    return dateTime.plusNanos(adjustment(dateTime.toLocalTime()));
  }

  /** Steps count from the start of the next larger unit, which matters to a tie. */
  private long adjustment(LocalTime time) {
    long within = time.toNanoOfDay() % (unit.nanoseconds() * Math.max(1, unit.countInNext()));
    return round(Duration.ofNanos(within)).toNanos() - within;
  }
}
