package org.ellipsisjs.temporal.value;

import java.time.LocalTime;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/proposal-temporal/#sec-properties-of-temporal-plaintime-instances */
public final class JsPlainTime extends TemporalObject {
  private final LocalTime time;

  public JsPlainTime(Object newTarget, LocalTime time) {
    super(newTarget, "Temporal.PlainTime.prototype");
    this.time = time;
  }

  public static JsPlainTime of(LocalTime time) {
    return new JsPlainTime(Undefined.INSTANCE, time);
  }

  public LocalTime time() {
    return time;
  }
}
