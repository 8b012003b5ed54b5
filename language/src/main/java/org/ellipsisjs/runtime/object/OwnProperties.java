package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.object.PropertyGetter;
import com.oracle.truffle.api.object.Shape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The enumerable own properties of objects of one shape, when all are named data properties. */
public final class OwnProperties {
  private static final int MOST = 32;

  private final Shape shape;

  @CompilationFinal(dimensions = 1)
  private final PropertyGetter[] getters;

  private OwnProperties(Shape shape, PropertyGetter[] getters) {
    this.shape = shape;
    this.getters = getters;
  }

  /** Null if reading them could run code, or if there are many. */
  @TruffleBoundary
  public static @Nullable OwnProperties of(JsObject model) {
    NamedProperties.LIBRARY.updateShape(model);
    Shape shape = model.getShape();
    if (model.kind() != ObjectKind.PLAIN
        || model.elements() != Elements.EMPTY
        || shape.getFlags() != 0
        || shape.getPropertyCount() > MOST) {
      return null;
    }
    List<PropertyGetter> getters = new ArrayList<>();
    for (Object key : model.ownPropertyKeys()) {
      PropertyGetter getter = shape.makePropertyGetter(key);
      if ((getter.getFlags() & Attributes.ACCESSOR) != 0) {
        return null;
      }
      if ((getter.getFlags() & Attributes.ENUMERABLE) != 0) {
        getters.add(getter);
      }
    }
    return new OwnProperties(shape, getters.toArray(new PropertyGetter[0]));
  }

  public boolean accepts(JsObject object) {
    return object.getShape() == shape && object.elements() == Elements.EMPTY;
  }

  public int count() {
    return getters.length;
  }

  public Object key(int index) {
    return getters[index].getKey();
  }

  public Object value(JsObject object, int index) {
    return getters[index].get(object);
  }
}
