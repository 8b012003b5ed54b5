package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The enumerable names of the plain objects of one shape, in order, and where their values are. */
public final class ListedProperties {
  private final Shape shape;
  private final Property[] properties;

  /** For an object that {@link #canList}. */
  public ListedProperties(JsObject model) {
    shape = model.shape;
    List<Property> listed = new ArrayList<>();
    for (Property property : shape.properties()) {
      if ((property.attributes & Attributes.ENUMERABLE) != 0
          && property.key instanceof TruffleString) {
        listed.add(property);
      }
    }
    properties = listed.toArray(new Property[0]);
  }

  /** Whether the shape tells all of the object's keys. */
  public static boolean canList(JsObject object) {
    return object.shape.kind == ObjectKind.PLAIN
        && !object.shape.has(Shape.LAZY | Shape.DICTIONARY)
        && object.hasNoElements();
  }

  public boolean describes(JsObject object) {
    return object.shape == shape;
  }

  public int count() {
    return properties.length;
  }

  public TruffleString name(int index) {
    return (TruffleString) properties[index].key;
  }

  /** Null for an accessor, and if the object has another shape by now. */
  public @Nullable Object read(JsObject object, int index) {
    Property property = properties[index];
    return describes(object) && (property.attributes & Attributes.ACCESSOR) == 0
        ? property.read(object)
        : null;
  }
}
