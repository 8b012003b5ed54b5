package org.ellipsisjs.temporal.value;

import java.time.Instant;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.iso.IsoLimits;
import org.ellipsisjs.temporal.iso.IsoText;
import org.ellipsisjs.temporal.zone.TemporalZone;

/** https://tc39.es/proposal-temporal/#sec-properties-of-temporal-instant-instances */
public final class JsInstant extends TemporalObject {
  private final Instant instant;

  public JsInstant(Object newTarget, Instant instant) {
    super(newTarget, "Temporal.Instant.prototype");
    this.instant = IsoLimits.check(instant);
  }

  public static JsInstant of(Instant instant) {
    return new JsInstant(Undefined.INSTANCE, instant);
  }

  public Instant instant() {
    return instant;
  }

  @Override
  public String text(TextStyle style) {
    return IsoText.dateTime(TemporalZone.UTC.dateTimeAt(instant), style.precision()) + "Z";
  }
}
