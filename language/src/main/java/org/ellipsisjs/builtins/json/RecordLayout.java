package org.ellipsisjs.builtins.json;

import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ListedProperties;
import org.ellipsisjs.runtime.value.StringAccumulator;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** What {@code JSON.stringify} writes for the plain objects of one shape, but for the values. */
final class RecordLayout {
  /** The layouts that an agent has lately written. */
  static final class Table {
    private static final int SIZE = 128;

    private final @Nullable RecordLayout[] layouts = new RecordLayout[SIZE];

    /** Null if the object's shape does not tell its keys. */
    @Nullable RecordLayout find(JsObject object) {
      if (!ListedProperties.canList(object)) {
        return null;
      }
      int index = System.identityHashCode(object.shape()) & (SIZE - 1);
      RecordLayout layout = layouts[index];
      if (layout != null && layout.properties.describes(object)) {
        return layout;
      }
      // Two shapes that collide each keep a place.
      RecordLayout other = layouts[index ^ 1];
      if (other != null && other.properties.describes(object)) {
        return other;
      }
      layouts[index ^ 1] = layout != null ? layout : other;
      layout = new RecordLayout(new ListedProperties(object));
      layouts[index] = layout;
      return layout;
    }
  }

  private final ListedProperties properties;
  private final @Nullable String[] labels;

  private RecordLayout(ListedProperties properties) {
    this.properties = properties;
    labels = new String[properties.count()];
  }

  ListedProperties properties() {
    return properties;
  }

  /** The quoted name and the colon. */
  String label(int index) {
    String label = labels[index];
    if (label == null) {
      String name = Strings.toJava(properties.name(index));
      label = JsonQuoting.quote(name, new StringAccumulator(name.length())).append(':').toString();
      labels[index] = label;
    }
    return label;
  }
}
