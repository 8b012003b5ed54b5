package org.ellipsisjs.temporal.convert;

import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.temporal.arithmetic.DifferenceSettings;
import org.ellipsisjs.temporal.arithmetic.StartingPoint;
import org.ellipsisjs.temporal.iso.TemporalUnit;
import org.ellipsisjs.temporal.iso.UnitRounding;
import org.jspecify.annotations.Nullable;

/** The options of {@code round}, {@code until} and {@code since}, read but not yet checked. */
public final class RoundingOptions {
  /** The units that a kind of value has, and the largest one of a difference by default. */
  public record Units(TemporalUnit largest, TemporalUnit smallest, TemporalUnit usual) {}

  /** What {@code Duration.prototype.round} is told. */
  public record ForDuration(DifferenceSettings settings, @Nullable StartingPoint relativeTo) {}

  private final int increment;
  private final UnitRounding.Mode mode;
  private final UnitOption smallest;

  private RoundingOptions(TemporalOptions options, UnitRounding.Mode fallback) {
    increment = options.roundingIncrement();
    mode = options.roundingMode(fallback);
    smallest = UnitOption.read(options, UnitOption.SMALLEST);
  }

  private static RoundingOptions ofRound(Object roundTo) {
    return new RoundingOptions(
        TemporalOptions.orShorthand(roundTo, "smallestUnit"), UnitRounding.Mode.HALF_EXPAND);
  }

  /** For a time of day, which rounds to the {@code largest} unit at most. */
  public static UnitRounding forTime(Object roundTo, TemporalUnit largest) {
    RoundingOptions read = ofRound(roundTo);
    TemporalUnit unit = read.smallest.within(largest, TemporalUnit.NANOSECOND, null);
    if (unit == TemporalUnit.DAY) {
      read.checkIncrement(1, 1);
    }
    return read.to(unit, read.mode);
  }

  /** For an instant, whose step may be any that divides a day. */
  public static UnitRounding forInstant(Object roundTo) {
    RoundingOptions read = ofRound(roundTo);
    TemporalUnit unit = read.smallest.within(TemporalUnit.HOUR, TemporalUnit.NANOSECOND, null);
    long inDay = TemporalUnit.DAY.nanoseconds() / unit.nanoseconds();
    read.checkIncrement(inDay, inDay);
    return new UnitRounding(unit, read.increment, read.mode);
  }

  /**
   * https://tc39.es/proposal-temporal/#sec-temporal-getdifferencesettings. The sign is -1 for
   * {@code since}, which negates its result.
   */
  public static DifferenceSettings forDifference(Object argument, Units units, int sign) {
    TemporalOptions options = TemporalOptions.of(argument);
    UnitOption largest = UnitOption.read(options, UnitOption.LARGEST);
    return new RoundingOptions(options, UnitRounding.Mode.TRUNC).settings(largest, units, sign);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.round */
  public static ForDuration forDuration(Object roundTo, TemporalUnit existing) {
    TemporalOptions options = TemporalOptions.orShorthand(roundTo, "smallestUnit");
    UnitOption largest = UnitOption.read(options, UnitOption.LARGEST);
    StartingPoint relativeTo = ToZoned.relativeTo(options);
    RoundingOptions read = new RoundingOptions(options, UnitRounding.Mode.HALF_EXPAND);
    if (largest.isAbsent() && read.smallest.isAbsent()) {
      throw Errors.rangeError("smallestUnit or largestUnit is required");
    }
    DifferenceSettings settings =
        read.settings(largest, new Units(TemporalUnit.YEAR, TemporalUnit.NANOSECOND, existing), 1);
    TemporalUnit unit = settings.rounding().unit();
    if (read.increment > 1 && unit.isDateUnit() && unit != settings.largest()) {
      throw Errors.rangeError(
          "To round to several %s, they must be the largestUnit", unit.plural());
    }
    return new ForDuration(settings, relativeTo);
  }

  /** The unit of {@code Duration.prototype.total}. */
  public static TemporalUnit totalUnit(TemporalOptions options) {
    return UnitOption.read(options, UnitOption.UNIT)
        .within(TemporalUnit.YEAR, TemporalUnit.NANOSECOND, null);
  }

  private DifferenceSettings settings(UnitOption largest, Units units, int sign) {
    TemporalUnit unit = smallest.within(units.largest(), units.smallest(), units.smallest());
    TemporalUnit top =
        largest.within(units.largest(), units.smallest(), units.usual().orLarger(unit));
    if (unit.isLargerThan(top)) {
      throw Errors.rangeError(
          "smallestUnit %s is larger than largestUnit %s", unit.singular(), top.singular());
    }
    return new DifferenceSettings(top, to(unit, sign < 0 ? mode.negate() : mode));
  }

  private UnitRounding to(TemporalUnit unit, UnitRounding.Mode how) {
    if (!unit.isDateUnit()) {
      checkIncrement(unit.countInNext(), unit.countInNext() - 1);
    }
    return new UnitRounding(unit, increment, how);
  }

  /** https://tc39.es/proposal-temporal/#sec-validatetemporalroundingincrement */
  private void checkIncrement(long dividend, long max) {
    if (increment > max || dividend % increment != 0) {
      throw Errors.rangeError(
          "roundingIncrement must divide %s and be at most %s, not %s",
          Numbers.of(dividend), Numbers.of(max), increment);
    }
  }
}
