package org.ellipsisjs.runtime.object;

import org.jspecify.annotations.Nullable;

/**
 * Finds a shape's properties by key. Shapes that extend one another share a table, which is only
 * added to, so each ignores the entries that lie beyond its own.
 */
final class PropertyTable {
  private final @Nullable Property[] entries;
  private int size;

  /** It has room for about as many again. */
  PropertyTable(Property[] properties) {
    entries = new Property[Integer.highestOneBit(properties.length + 1) * 4];
    for (Property property : properties) {
      insert(property);
    }
  }

  /** Adds the property if it is the next in order and there is room. */
  synchronized boolean extend(Property property) {
    boolean fits = property.order == size && size * 2 < entries.length;
    if (fits) {
      insert(property);
    }
    return fits;
  }

  private void insert(Property property) {
    int at = start(property.hash);
    while (entries[at] != null) {
      at = (at + 1) & (entries.length - 1);
    }
    entries[at] = property;
    size++;
  }

  private int start(int hash) {
    return ((hash * 0x9e3779b9) >>> 16) & (entries.length - 1);
  }

  @Nullable Property find(Object key, int hash, int count) {
    for (int at = start(hash); ; at = (at + 1) & (entries.length - 1)) {
      Property property = entries[at];
      if (property == null) {
        return null;
      }
      if (property.has(key, hash)) {
        return property.order < count ? property : null;
      }
    }
  }
}
