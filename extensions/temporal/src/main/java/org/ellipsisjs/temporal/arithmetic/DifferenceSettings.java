package org.ellipsisjs.temporal.arithmetic;

import java.time.Duration;
import org.ellipsisjs.temporal.iso.DurationFields;
import org.ellipsisjs.temporal.iso.InternalDuration;
import org.ellipsisjs.temporal.iso.TemporalUnit;
import org.ellipsisjs.temporal.iso.UnitRounding;

/** https://tc39.es/proposal-temporal/#sec-temporal-getdifferencesettings */
public record DifferenceSettings(TemporalUnit largest, UnitRounding rounding) {
  /** For a span in which every day has 24 hours. */
  public DurationFields express(Duration time) {
    return DurationFields.balance(InternalDuration.of(rounding.round(time)), largest);
  }
}
