package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ellipsisjs.runtime.value.Collisions;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** The cells of a {@link Dictionary} by key, in order of creation. */
final class CellTable {
  private Map<Object, PropertyCell> cells = new LinkedHashMap<>();

  /** After many collisions, names are Java strings: the map keeps those in a balanced tree. */
  private boolean crowded;

  @Nullable PropertyCell get(Object key) {
    return cells.get(stored(key));
  }

  /** For a key that has no cell. */
  void put(Object key, PropertyCell cell) {
    if (!crowded && Collisions.isCrowded(cells, key)) {
      crowded = true;
      Map<Object, PropertyCell> converted = new LinkedHashMap<>();
      cells.forEach((name, existing) -> converted.put(stored(name), existing));
      cells = converted;
    }
    cells.put(stored(key), cell);
  }

  @Nullable PropertyCell remove(Object key) {
    return cells.remove(stored(key));
  }

  Object[] keys() {
    Object[] keys = cells.keySet().toArray();
    for (int i = 0; crowded && i < keys.length; i++) {
      keys[i] = keys[i] instanceof String name ? Strings.of(name) : keys[i];
    }
    return keys;
  }

  private Object stored(Object key) {
    return crowded && key instanceof TruffleString name ? Strings.toJava(name) : key;
  }
}
