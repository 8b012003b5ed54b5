package org.ellipsisjs.temporal.value;

import java.time.LocalTime;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.iso.IsoText;

/** https://tc39.es/proposal-temporal/#sec-properties-of-temporal-plaintime-instances */
public final class JsPlainTime extends TemporalObject implements TimeOfDay {
  private final LocalTime time;

  public JsPlainTime(Object newTarget, LocalTime time) {
    super(newTarget, "Temporal.PlainTime.prototype");
    this.time = time;
  }

  public static JsPlainTime of(LocalTime time) {
    return new JsPlainTime(Undefined.INSTANCE, time);
  }

  @Override
  public LocalTime time() {
    return time;
  }

  @Override
  public String text(TextStyle style) {
    return IsoText.time(time, style.precision());
  }
}
