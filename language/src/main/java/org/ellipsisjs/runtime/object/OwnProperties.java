package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The enumerable own properties of objects of one shape, when all are named data properties. */
public final class OwnProperties {
  private static final int MOST = 32;

  private final Shape shape;

  @CompilationFinal(dimensions = 1)
  private final Property[] properties;

  private OwnProperties(Shape shape, Property[] properties) {
    this.shape = shape;
    this.properties = properties;
  }

  /** Null if reading them could run code, or if there are many. */
  @TruffleBoundary
  public static @Nullable OwnProperties of(JsObject model) {
    NamedProperties.migrate(model);
    Shape shape = model.shape;
    if (shape.kind != ObjectKind.PLAIN
        || !model.hasNoElements()
        || shape.has(~Shape.NOT_EXTENSIBLE)
        || shape.count > MOST) {
      return null;
    }
    List<Property> enumerable = new ArrayList<>();
    for (Object key : model.ownPropertyKeys()) {
      Property property = Objects.requireNonNull(shape.find(key));
      if ((property.attributes & Attributes.ACCESSOR) != 0) {
        return null;
      }
      if ((property.attributes & Attributes.ENUMERABLE) != 0) {
        enumerable.add(property);
      }
    }
    return new OwnProperties(shape, enumerable.toArray(new Property[0]));
  }

  public boolean accepts(JsObject object) {
    return object.shape == shape && object.hasNoElements();
  }

  public int count() {
    return properties.length;
  }

  public Object key(int index) {
    return properties[index].key;
  }

  public Object value(JsObject object, int index) {
    return properties[index].read(object);
  }
}
