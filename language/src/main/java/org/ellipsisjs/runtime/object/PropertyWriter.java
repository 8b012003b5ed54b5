package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.object.DynamicObjectLibrary;
import com.oracle.truffle.api.object.Property;
import com.oracle.truffle.api.object.Shape;
import org.ellipsisjs.runtime.value.Keys;
import org.jspecify.annotations.Nullable;

/** Stores one named data property in objects of one shape, adding it if that shape lacks it. */
public final class PropertyWriter extends Node {
  @Child private DynamicObjectLibrary library;
  private final Shape shape;
  private final Object key;
  private final int attributes;

  private PropertyWriter(JsObject model, Object key, int attributes) {
    this.library = DynamicObjectLibrary.getFactory().create(model);
    this.shape = model.getShape();
    this.key = key;
    this.attributes = attributes;
  }

  /**
   * Null unless a plain store is all that it takes: the property is own and writable, or may be
   * added. To {@code redefine} it, it must also have all attributes already.
   */
  @TruffleBoundary
  public static @Nullable PropertyWriter of(JsObject model, Object key, boolean redefine) {
    boolean plainKind =
        switch (model.kind()) {
          case EXOTIC, INTEGER_INDEXED, STRING -> false;
          case ARRAY -> !Keys.equal(key, Keys.LENGTH);
          default -> true;
        };
    if (!plainKind
        || NamedProperties.hasFlag(
            model, NamedProperties.LAZY | NamedProperties.WATCHED | NamedProperties.DICTIONARY)) {
      return null;
    }
    NamedProperties.LIBRARY.updateShape(model);
    Property own = model.getShape().getProperty(key);
    if (own == null) {
      return model.isExtensible() ? new PropertyWriter(model, key, Attributes.ALL) : null;
    }
    int needed = redefine ? Attributes.ALL : Attributes.WRITABLE;
    return (own.getFlags() & needed) == needed
        ? new PropertyWriter(model, key, own.getFlags())
        : null;
  }

  public boolean accepts(JsObject object) {
    return object.getShape() == shape;
  }

  public boolean isObsolete() {
    return !shape.isValid();
  }

  public void write(JsObject object, Object value) {
    library.putWithFlags(object, key, value, attributes);
  }
}
