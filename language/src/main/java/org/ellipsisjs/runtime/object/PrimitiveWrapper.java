package org.ellipsisjs.runtime.object;

import org.jspecify.annotations.Nullable;

/** A Boolean, Number, Symbol or BigInt object; the base of a String object. */
public class PrimitiveWrapper extends JsObject {
  private final Object value;
  private @Nullable Object javaValue;

  public PrimitiveWrapper(JsObject prototype, Object value) {
    this(ObjectKind.ORDINARY, prototype, value);
  }

  PrimitiveWrapper(ObjectKind kind, JsObject prototype, Object value) {
    super(kind, prototype);
    this.value = value;
  }

  public final Object value() {
    return value;
  }

  /** What it reaches Java as, if a Java constructor made it. */
  public final @Nullable Object javaValue() {
    return javaValue;
  }

  public final void setJavaValue(Object primitive) {
    javaValue = primitive;
  }
}
