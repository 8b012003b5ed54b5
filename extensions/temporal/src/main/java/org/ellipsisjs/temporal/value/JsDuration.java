package org.ellipsisjs.temporal.value;

import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.iso.DurationFields;
import org.ellipsisjs.temporal.text.DurationText;

/** https://tc39.es/proposal-temporal/#sec-properties-of-temporal-duration-instances */
public final class JsDuration extends TemporalObject {
  private final DurationFields fields;

  public JsDuration(Object newTarget, DurationFields fields) {
    super(newTarget, "Temporal.Duration.prototype");
    this.fields = fields;
  }

  public static JsDuration of(DurationFields fields) {
    return new JsDuration(Undefined.INSTANCE, fields);
  }

  public DurationFields fields() {
    return fields;
  }

  @Override
  public String text(TextStyle style) {
    return DurationText.print(fields, style.precision());
  }
}
