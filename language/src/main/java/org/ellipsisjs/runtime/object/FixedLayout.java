package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/**
 * The properties that a built-in gives each object that it makes, as a shape that is ready. All are
 * references, so the shape never becomes obsolete.
 */
public final class FixedLayout {
  private final Shape shape;
  private final Property[] properties;

  private FixedLayout(Shape shape) {
    this.shape = shape;
    this.properties = shape.properties();
  }

  public FixedLayout(ObjectKind kind, int attributes, Object... keys) {
    this(grown(kind.root.withFlags(kind.root.flags & ~Shape.LAZY), attributes, keys));
  }

  private static Shape grown(Shape start, int attributes, Object... keys) {
    Shape grown = start;
    for (Object key : keys) {
      grown = grown.with(key, attributes, Property.REFERENCE);
    }
    return grown;
  }

  public FixedLayout with(Object key, int attributes) {
    return new FixedLayout(grown(shape, attributes, key));
  }

  public FixedLayout withAccessor(Object key, int attributes) {
    return with(key, attributes | Attributes.ACCESSOR);
  }

  /** Defines them all, in an object that has no named property yet. */
  @TruffleBoundary
  public void fill(JsObject object, Object... values) {
    boolean suits = object.shape.root == shape.root && object.shape.flags == shape.flags;
    if (suits) {
      apply(object);
    }
    for (int i = 0; i < values.length; i++) {
      if (suits) {
        write(object, i, values[i]);
      } else {
        object.define(properties[i].key, values[i], properties[i].attributes);
      }
    }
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
