package org.ellipsisjs.runtime.date;

import org.ellipsisjs.runtime.object.JsObject;
import org.jspecify.annotations.Nullable;

/** An object that Java gets as a value of {@code java.time}, as Temporal's are. */
public abstract class JavaTimeValue extends JsObject {
  protected JavaTimeValue(JsObject prototype) {
    super(prototype);
  }

  /** Null if the type cannot hold it. {@code Object} gets the nearest class. */
  public abstract @Nullable Object toJava(Class<?> type);
}
