package org.ellipsisjs.temporal.convert;

import org.ellipsisjs.temporal.iso.IsoText;
import org.ellipsisjs.temporal.iso.TemporalUnit;
import org.ellipsisjs.temporal.iso.UnitRounding;

/** The options by which {@code toString} rounds, read but not yet checked. */
public final class PrecisionOptions {
  /** https://tc39.es/proposal-temporal/#sec-temporal-tosecondsstringprecisionrecord */
  public record Precision(int digits, UnitRounding rounding) {}

  private final int digits;
  private final UnitRounding.Mode mode;
  private final UnitOption smallest;

  /** For a method that reads another option after the digits. */
  public PrecisionOptions(TemporalOptions options, int digits) {
    this.digits = digits;
    this.mode = options.roundingMode(UnitRounding.Mode.TRUNC);
    this.smallest = UnitOption.read(options, UnitOption.SMALLEST);
  }

  public PrecisionOptions(TemporalOptions options) {
    this(options, options.fractionalSecondDigits());
  }

  /** The text may end in the {@code largest} unit, or in any below it. */
  public Precision check(TemporalUnit largest) {
    if (smallest.isAbsent()) {
      int kept = digits == IsoText.AUTO ? 9 : digits;
      int groups = (kept + 2) / 3;
      TemporalUnit last = TemporalUnit.ALL.get(TemporalUnit.SECOND.index() + groups);
      return new Precision(
          digits, new UnitRounding(last, (int) Math.pow(10, 3 * groups - kept), mode));
    }
    TemporalUnit unit = smallest.within(largest, TemporalUnit.NANOSECOND, null);
    int shown =
        unit == TemporalUnit.MINUTE
            ? IsoText.MINUTES
            : 3 * (unit.index() - TemporalUnit.SECOND.index());
    return new Precision(shown, new UnitRounding(unit, 1, mode));
  }
}
