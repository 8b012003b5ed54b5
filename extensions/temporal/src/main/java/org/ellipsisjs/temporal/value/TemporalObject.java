package org.ellipsisjs.temporal.value;

import org.ellipsisjs.runtime.date.JavaTimeValue;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.spi.Displayed;
import org.jspecify.annotations.Nullable;

/** Any of Temporal's eight kinds of value. */
public abstract sealed class TemporalObject extends JavaTimeValue implements Displayed
    permits CalendarObject, JsDuration, JsInstant, JsPlainTime {
  private final String prototypeName;

  TemporalObject(Object newTarget, String prototypeName) {
    super(Constructors.getPrototypeFromConstructor(newTarget, prototypeName));
    this.prototypeName = prototypeName;
  }

  /** Its kind, such as "Temporal.Instant.prototype". */
  public final String prototypeName() {
    return prototypeName;
  }

  /** Its form in RFC 9557 or ISO 8601. Digits beyond the precision are cut off. */
  public abstract String text(TextStyle style);

  @Override
  public final String displayText() {
    return prototypeName.replace(".prototype", " ") + text(TextStyle.DEFAULT);
  }

  @Override
  public final @Nullable Object toJava(Class<?> type) {
    return ToJavaTime.as(this, type);
  }
}
