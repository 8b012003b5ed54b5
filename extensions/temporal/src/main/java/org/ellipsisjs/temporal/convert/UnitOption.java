package org.ellipsisjs.temporal.convert;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.iso.TemporalUnit;
import org.jspecify.annotations.Nullable;

/**
 * https://tc39.es/proposal-temporal/#sec-temporal-gettemporalunitvaluedoption. Whether the unit
 * suits the method is checked only when all options have been read.
 */
record UnitOption(TruffleString key, @Nullable TemporalUnit unit, boolean auto) {
  static final TruffleString LARGEST = Keys.name("largestUnit");
  static final TruffleString SMALLEST = Keys.name("smallestUnit");
  static final TruffleString UNIT = Keys.name("unit");

  static UnitOption read(TemporalOptions options, TruffleString key) {
    String text = options.string(key);
    if (text == null || text.equals("auto")) {
      return new UnitOption(key, null, text != null);
    }
    TemporalUnit unit = TemporalUnit.named(text);
    if (unit == null) {
      throw TemporalOptions.invalid(key, text);
    }
    return new UnitOption(key, unit, false);
  }

  boolean isAbsent() {
    return unit == null && !auto;
  }

  /** The unit, which must lie in the range. With no fallback it is required. */
  TemporalUnit within(
      TemporalUnit largest, TemporalUnit smallest, @Nullable TemporalUnit fallback) {
    if (unit == null) {
      if (fallback == null || (auto && !key.equals(LARGEST))) {
        throw TemporalOptions.invalid(key, auto ? "auto" : Undefined.INSTANCE);
      }
      return fallback;
    }
    if (unit.isLargerThan(largest) || smallest.isLargerThan(unit)) {
      throw TemporalOptions.invalid(key, unit.singular());
    }
    return unit;
  }
}
