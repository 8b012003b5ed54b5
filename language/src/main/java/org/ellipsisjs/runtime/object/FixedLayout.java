package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/**
 * The data properties that a built-in gives each object that it makes, as a shape that is ready.
 * All are references, so the shape never becomes obsolete.
 */
public final class FixedLayout {
  private final Shape shape;
  private final Property[] properties;

  public FixedLayout(ObjectKind kind, int attributes, Object... keys) {
    Shape grown = kind.root;
    for (Object key : keys) {
      grown = grown.with(key, attributes, Property.REFERENCE);
    }
    shape = grown;
    properties = grown.properties();
  }

  /** For a new object of the kind. The caller then writes each property. */
  @TruffleBoundary
  public void apply(JsObject object) {
    shape.grow(object, shape.root);
  }

  /** Whether the object has these properties with these attributes, and no others. */
  public boolean describes(JsObject object) {
    return object.shape == shape;
  }

  /** For an object that it describes. */
  public Object read(JsObject object, int index) {
    return properties[index].read(object);
  }

  /** For an object that it describes. */
  public void write(JsObject object, int index, Object value) {
    properties[index].write(object, value);
  }
}
