package org.ellipsisjs.runtime.object;

/** A Boolean, Number, Symbol or BigInt object; the base of a String object. */
public class PrimitiveWrapper extends JsObject {
  private final Object value;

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
}
