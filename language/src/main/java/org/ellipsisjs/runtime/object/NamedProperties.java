package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Storage for the properties whose key is not an array index. They follow the object's shape until
 * it is used as a table, and from then on are in a {@link Dictionary} in its first slot.
 */
final class NamedProperties {
  static final Object WATCHER = new Object();
  static final int MOST_IN_A_SHAPE = 1024;

  /** So many plain properties that no site has named are more likely data than fields. */
  private static final int MOST_UNFORESEEN = 48;

  /** Deleting or redefining rebuilds the object, in time that grows with the count. */
  private static final int MOST_TO_REBUILD = 24;

  private NamedProperties() {}

  static void setFlag(JsObject object, int flag) {
    object.shape = object.shape.withFlags(object.shape.flags | flag);
  }

  /** Removes every property and leaves these flags. */
  static void reset(JsObject object, int flags) {
    object.shape = object.shape.root.withFlags(flags);
    object.slots = JsObject.NO_SLOTS;
    if (object instanceof PlainObject plain) {
      plain.clear();
    }
  }

  /** The value or the {@link Accessor}. */
  static @Nullable Object peek(JsObject object, Object key) {
    if (object.shape.has(Shape.DICTIONARY)) {
      if (object instanceof CellObject cells) {
        return cells.peek(key);
      }
      PropertyCell cell = dictionary(object).cells.get(key);
      return cell == null ? null : cell.stored();
    }
    Property property = object.shape.find(key);
    return property == null ? null : property.read(object);
  }

  static @Nullable PropertyDescriptor describe(JsObject object, Object key) {
    if (object instanceof CellObject cells) {
      Object stored = cells.peek(key);
      return stored == null ? null : PropertyDescriptor.ofStored(stored, cells.attributesOf(key));
    }
    if (object.shape.has(Shape.DICTIONARY)) {
      PropertyCell cell = dictionary(object).cells.get(key);
      return cell == null
          ? null
          : PropertyDescriptor.ofStored(Objects.requireNonNull(cell.stored()), cell.attributes());
    }
    Property property = object.shape.find(key);
    return property == null
        ? null
        : PropertyDescriptor.ofStored(property.read(object), property.attributes);
  }

  static void put(JsObject object, Object key, Object stored, int given) {
    if (Keys.equal(key, Keys.NO_SUCH_PROPERTY)) {
      setFlag(object, Shape.HOOKED);
    }
    if (object instanceof CellObject cells) {
      cells.put(key, stored, given);
      return;
    }
    int attributes = stored instanceof Accessor ? given | Attributes.ACCESSOR : given;
    if (object.shape.has(Shape.DICTIONARY) || !putInShape(object, key, stored, attributes)) {
      becomeDictionary(object).put(key, stored, attributes);
    }
    notifyWatcher(object, key);
  }

  private static boolean putInShape(JsObject object, Object key, Object stored, int attributes) {
    Property own = object.shape.find(key);
    if (own == null) {
      return add(object, key, stored, attributes);
    }
    if (own.attributes == attributes && own.fits(stored)) {
      own.write(object, stored);
    } else if (own.attributes == attributes || object.shape.count <= MOST_TO_REBUILD) {
      rebuild(object, own, stored, attributes, Attributes.NONE);
    } else {
      return false;
    }
    return true;
  }

  /** Adds a property that the shape lacks. False if the object should be a dictionary instead. */
  static boolean add(JsObject object, Object key, Object stored, int attributes) {
    Shape shape = object.shape;
    byte storage = Property.storageFor(stored);
    Shape next = shape.existingWith(key, attributes, storage);
    if (next == null) {
      boolean likeData =
          shape.kind == ObjectKind.PLAIN
              && attributes == Attributes.ALL
              && !Calls.isCallable(stored);
      if (shape.count >= (likeData ? MOST_UNFORESEEN : MOST_IN_A_SHAPE)) {
        return false;
      }
      next = shape.with(key, attributes, storage);
    }
    append(object, next, stored);
    return true;
  }

  private static void append(JsObject object, Shape next, Object stored) {
    next.grow(object, object.shape);
    Objects.requireNonNull(next.last).write(object, stored);
  }

  /** Whether a property that a program can list has one of these attributes. */
  static boolean hasAny(Shape shape, int attributes) {
    for (Property property : shape.properties()) {
      if ((property.attributes & attributes) != 0 && isListed(property.key)) {
        return true;
      }
    }
    return false;
  }

  /** Takes these attributes from every such property in the object's shape. */
  static void clearAttributes(JsObject object, int attributes) {
    if (hasAny(object.shape, attributes)) {
      rebuild(object, null, null, 0, attributes);
    }
  }

  private static boolean isListed(Object key) {
    return key instanceof TruffleString || key instanceof Symbol;
  }

  /**
   * Lays the object out anew, with one property changed, or removed if its value is null. The
   * others that a program can list lose the attributes that are {@code cleared}.
   */
  private static void rebuild(
      JsObject object,
      @Nullable Property changed,
      @Nullable Object stored,
      int attributes,
      int cleared) {
    Shape old = object.shape;
    Property[] properties = old.properties();
    Object[] values = new Object[properties.length];
    // All the shapes are made first, so that an overflowing stack leaves the object as it was.
    Shape[] steps = new Shape[properties.length];
    int flags = old.flags & ~(Shape.NOT_EXTENSIBLE | Shape.WATCHED);
    Shape shape = old.root.withFlags(flags);
    int count = 0;
    for (Property property : properties) {
      Object value = property == changed ? stored : property.read(object);
      if (value != null) {
        byte storage = (byte) Math.max(property.storage, Property.storageFor(value));
        int kept = isListed(property.key) ? property.attributes & ~cleared : property.attributes;
        shape = shape.with(property.key, property == changed ? attributes : kept, storage);
        values[count] = value;
        steps[count++] = shape;
      }
    }
    Shape finished = shape.withFlags(old.flags);
    reset(object, flags);
    for (int i = 0; i < count; i++) {
      append(object, steps[i], values[i]);
    }
    object.shape = finished;
  }

  /** Moves an object off an obsolete shape, and says whether it did. */
  static boolean migrate(JsObject object) {
    boolean obsolete = object.shape.isObsolete();
    if (obsolete) {
      rebuild(object, null, null, 0, Attributes.NONE);
    }
    return obsolete;
  }

  static void remove(JsObject object, Object key) {
    Shape old = object.shape;
    // A small table whose keys keep changing would make new shapes for ever.
    if (old.has(Shape.DICTIONARY)
        || old.count > MOST_TO_REBUILD
        || old.deletions() > MOST_TO_REBUILD) {
      becomeDictionary(object).remove(key);
    } else {
      rebuild(object, old.find(key), null, 0, Attributes.NONE);
      object.shape.noteDeletionFrom(old);
    }
    notifyWatcher(object, key);
  }

  /** Adds the strings and then the symbols, each in order of creation. */
  static void addKeys(JsObject object, List<Object> keys) {
    Object[] all = keysOf(object);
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

  private static Object[] keysOf(JsObject object) {
    if (object.shape.has(Shape.DICTIONARY)) {
      return object instanceof CellObject cells ? cells.keys() : dictionary(object).cells.keys();
    }
    Property[] properties = object.shape.properties();
    Object[] keys = new Object[properties.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = properties[i].key;
    }
    return keys;
  }

  /** A null key stands for the prototype. */
  static void notifyWatcher(JsObject object, @Nullable Object key) {
    if (key == null && object.shape.has(Shape.DICTIONARY) && !(object instanceof CellObject)) {
      dictionary(object).prototypeChanged();
    }
    if (object.shape.has(Shape.WATCHED)) {
      ((JsObject.Watcher) Objects.requireNonNull(peek(object, WATCHER))).changed(key);
    }
  }

  static Dictionary dictionary(JsObject object) {
    return (Dictionary) object.slots[0];
  }

  static Dictionary becomeDictionary(JsObject object) {
    if (object.shape.has(Shape.DICTIONARY)) {
      return dictionary(object);
    }
    if (object instanceof JsFunction function) {
      function.prototypeChanges();
    }
    Dictionary dictionary = new Dictionary();
    for (Property property : object.shape.properties()) {
      dictionary.put(property.key, property.read(object), property.attributes);
    }
    reset(object, object.shape.flags | Shape.DICTIONARY);
    object.slots = new Object[] {dictionary};
    return dictionary;
  }
}
