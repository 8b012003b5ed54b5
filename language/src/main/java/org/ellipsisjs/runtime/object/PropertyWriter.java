package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Objects;
import org.ellipsisjs.runtime.value.Keys;
import org.jspecify.annotations.Nullable;

/** Stores one named data property in objects of one shape, adding it if that shape lacks it. */
public final class PropertyWriter {
  private final Shape shape;
  private final Property property;

  /** Null unless the property is added. */
  private final @Nullable Shape next;

  private PropertyWriter(Shape shape, Property property, @Nullable Shape next) {
    this.shape = shape;
    this.property = property;
    this.next = next;
  }

  /**
   * Null unless a plain store is all that it takes: the property is own and writable, or may be
   * added. To {@code redefine} it, it must also have all attributes already. The model's property
   * is widened if the value needs that.
   */
  @TruffleBoundary
  public static @Nullable PropertyWriter of(
      JsObject model, Object key, Object value, boolean redefine) {
    boolean plainKind =
        switch (model.kind()) {
          case EXOTIC, INTEGER_INDEXED, STRING -> false;
          case ARRAY -> !Keys.equal(key, Keys.LENGTH);
          default -> true;
        };
    if (!plainKind || model.shape.has(Shape.LAZY | Shape.WATCHED | Shape.DICTIONARY)) {
      return null;
    }
    NamedProperties.migrate(model);
    Shape shape = model.shape;
    Property own = shape.find(key);
    if (own == null) {
      if (!model.isExtensible() || shape.count >= NamedProperties.MOST_IN_A_SHAPE) {
        return null;
      }
      Shape next = shape.with(key, Attributes.ALL, Property.storageFor(value));
      return new PropertyWriter(shape, Objects.requireNonNull(next.last), next);
    }
    int needed = redefine ? Attributes.ALL : Attributes.WRITABLE;
    if ((own.attributes & needed) != needed) {
      return null;
    }
    if (own.fits(value)) {
      return new PropertyWriter(shape, own, null);
    }
    NamedProperties.put(model, key, value, own.attributes);
    return of(model, key, value, redefine);
  }

  public Shape shape() {
    return shape;
  }

  public Property property() {
    return property;
  }

  public @Nullable Shape next() {
    return next;
  }

  public boolean accepts(JsObject object) {
    return object.shape == shape;
  }

  public boolean isObsolete() {
    return (next == null ? shape : next).isObsolete();
  }

  /** For an object that it accepts. False if the value needs a wider property. */
  public boolean write(JsObject object, Object value) {
    if (!property.fits(value) || !prepare(object)) {
      return false;
    }
    property.write(object, value);
    return true;
  }

  private boolean prepare(JsObject object) {
    if (next != null) {
      if (!property.current.isValid()) {
        return false;
      }
      next.grow(object, shape);
    }
    return true;
  }
}
