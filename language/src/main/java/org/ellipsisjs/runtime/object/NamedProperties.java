package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.object.DynamicObjectLibrary;
import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.api.object.Property;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.runtime.value.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Storage for the properties whose key is not an array index. They live in the object's shape until
 * it is used as a dictionary, and from then on in a hash table.
 */
final class NamedProperties {
  static final int NOT_EXTENSIBLE = 1;
  static final int LAZY = 2;
  static final int WATCHED = 4;
  static final int DICTIONARY = 8;

  static final HiddenKey INITIALIZER = new HiddenKey("initializer");
  static final HiddenKey WATCHER = new HiddenKey("watcher");
  static final DynamicObjectLibrary LIBRARY = DynamicObjectLibrary.getUncached();

  private static final HiddenKey TABLE = new HiddenKey("table");
  private static final int MOST_IN_A_SHAPE = 512;

  /** A deletion rebuilds the shape, in time that grows with the count. */
  private static final int MOST_TO_DELETE_FROM = 16;

  private record Table(Map<Object, PropertyDescriptor> entries) {}

  private NamedProperties() {}

  static boolean hasFlag(JsObject object, int flag) {
    return (object.getShape().getFlags() & flag) != 0;
  }

  static void setFlag(JsObject object, int flag, boolean on) {
    int flags = object.getShape().getFlags();
    LIBRARY.setShapeFlags(object, on ? flags | flag : flags & ~flag);
  }

  /** The value or the {@link Accessor}. */
  static @Nullable Object peek(JsObject object, Object key) {
    if (object instanceof CellObject cells) {
      return cells.peek(key);
    }
    if (hasFlag(object, DICTIONARY)) {
      PropertyDescriptor entry = table(object).get(key);
      return entry == null ? null : entry.stored();
    }
    return LIBRARY.getOrDefault(object, key, null);
  }

  static @Nullable PropertyDescriptor describe(JsObject object, Object key) {
    if (object instanceof CellObject cells) {
      Object stored = cells.peek(key);
      return stored == null ? null : PropertyDescriptor.ofStored(stored, cells.attributesOf(key));
    }
    if (hasFlag(object, DICTIONARY)) {
      return table(object).get(key);
    }
    Property property = object.getShape().getProperty(key);
    return property == null
        ? null
        : PropertyDescriptor.ofStored(LIBRARY.getOrDefault(object, key, null), property.getFlags());
  }

  static void put(JsObject object, Object key, Object stored, int attributes) {
    if (object instanceof CellObject cells) {
      cells.put(key, stored, attributes);
      return;
    }
    if (object.getShape().getPropertyCount() >= MOST_IN_A_SHAPE) {
      becomeDictionary(object);
    }
    if (hasFlag(object, DICTIONARY)) {
      table(object).put(key, PropertyDescriptor.ofStored(stored, attributes));
      return;
    }
    LIBRARY.putWithFlags(
        object,
        key,
        stored,
        stored instanceof Accessor ? attributes | Attributes.ACCESSOR : attributes);
    notifyWatcher(object, key);
  }

  static void remove(JsObject object, Object key) {
    if (object.getShape().getPropertyCount() > MOST_TO_DELETE_FROM) {
      becomeDictionary(object);
    }
    if (hasFlag(object, DICTIONARY)) {
      table(object).remove(key);
      return;
    }
    LIBRARY.removeKey(object, key);
    notifyWatcher(object, key);
  }

  /** Adds the strings and then the symbols, each in order of creation. */
  static void addKeys(JsObject object, List<Object> keys) {
    Object[] all =
        object instanceof CellObject cells
            ? cells.keys()
            : hasFlag(object, DICTIONARY)
                ? table(object).keySet().toArray()
                : LIBRARY.getKeyArray(object);
    for (Object key : all) {
      if (key instanceof TruffleString) {
        keys.add(key);
      }
    }
    for (Object key : all) {
      if (key instanceof Symbol) {
        keys.add(key);
      }
    }
  }

  static void notifyWatcher(JsObject object, @Nullable Object key) {
    if (hasFlag(object, WATCHED)) {
      ((JsObject.Watcher) LIBRARY.getOrDefault(object, WATCHER, null)).changed(key);
    }
  }

  private static Map<Object, PropertyDescriptor> table(JsObject object) {
    return ((Table) LIBRARY.getOrDefault(object, TABLE, null)).entries();
  }

  private static void becomeDictionary(JsObject object) {
    if (hasFlag(object, WATCHED)) {
      return;
    }
    Map<Object, PropertyDescriptor> entries = new LinkedHashMap<>();
    for (Object key : LIBRARY.getKeyArray(object)) {
      entries.put(key, describe(object, key));
    }
    int flags = object.getShape().getFlags();
    LIBRARY.resetShape(object, object.kind().root);
    LIBRARY.setShapeFlags(object, flags | DICTIONARY);
    LIBRARY.put(object, TABLE, new Table(entries));
  }
}
