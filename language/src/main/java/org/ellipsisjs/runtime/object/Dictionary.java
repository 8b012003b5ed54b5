package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.Assumption;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The named properties of an object that is used as a table, or that caches have pinned as a
 * prototype. A cache depends on a cell, or on the absence of a key.
 */
final class Dictionary {
  final CellTable cells = new CellTable();
  private @Nullable Map<Object, Assumption> absences;
  private boolean everEnumerable;

  void put(Object key, Object stored, int attributes) {
    PropertyCell cell = cells.get(key);
    if (cell == null) {
      cell = new PropertyCell(attributes);
      cells.put(key, cell);
      Assumption absent = absences == null ? null : absences.remove(key);
      if (absent != null) {
        absent.invalidate();
      }
    }
    cell.define(stored, attributes);
    everEnumerable |= Shape.isListed(key, attributes);
  }

  void remove(Object key) {
    PropertyCell cell = cells.remove(key);
    if (cell != null) {
      cell.define(null, Attributes.NONE);
    }
  }

  boolean mayHaveEnumerableNames() {
    return everEnumerable;
  }

  /** Holds until the key is added, or the object gets another prototype. */
  Assumption absenceOf(Object key) {
    if (absences == null) {
      absences = new HashMap<>();
    }
    return absences.computeIfAbsent(key, unused -> Assumption.create("absent property"));
  }

  void prototypeChanged() {
    if (absences != null) {
      absences.values().forEach(Assumption::invalidate);
      absences = null;
    }
  }
}
