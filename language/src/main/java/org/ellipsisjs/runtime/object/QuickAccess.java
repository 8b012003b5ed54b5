package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.HostCompilerDirectives.BytecodeInterpreterSwitch;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * Fast paths for sites that see too many shapes or keys to cache: plain data properties of ordinary
 * objects, with no descriptor and no virtual call. Each gives up where the general path could run
 * code. The key is a name or a symbol, and no index.
 */
public final class QuickAccess {
  private static final int LENGTH_HASH = Keys.LENGTH.hashCode();
  private static final int HOOK_HASH = Keys.NO_SUCH_PROPERTY.hashCode();

  private QuickAccess() {}

  /** Whether the key is found, or not found, in the object's storage and nowhere else. */
  private static boolean isStored(Shape shape, int hash) {
    ObjectKind kind = shape.kind;
    return !shape.has(Shape.LAZY | Shape.HOOKED)
        && (kind == ObjectKind.PLAIN
            || kind == ObjectKind.ORDINARY
            || kind == ObjectKind.FUNCTION
            || ((kind == ObjectKind.ARRAY || kind == ObjectKind.STRING) && hash != LENGTH_HASH));
  }

  /** What Get gives, or null. */
  @TruffleBoundary(allowInlining = true)
  @BytecodeInterpreterSwitch
  public static @Nullable Object get(JsObject start, Object key, int hash) {
    for (JsObject holder = start; holder != null; holder = holder.prototype()) {
      Shape shape = holder.shape;
      if (!isStored(shape, hash)) {
        return null;
      }
      if (shape.has(Shape.DICTIONARY)) {
        PropertyCell cell = NamedProperties.dictionary(holder).cells.get(key);
        if (cell != null) {
          return cell.value();
        }
      } else {
        Property property = shape.find(key, hash);
        if (property != null) {
          return (property.attributes & Attributes.ACCESSOR) == 0 ? property.read(holder) : null;
        }
      }
    }
    return Undefined.INSTANCE;
  }

  /** The value or {@link Accessor} of a name that a typed array has or inherits, or null. */
  public static @Nullable Object storedAlong(JsObject typedArray, Object key) {
    int hash = key.hashCode();
    for (JsObject holder = typedArray; holder != null; holder = holder.prototype()) {
      Shape shape = holder.shape;
      if (shape.has(Shape.DICTIONARY) || (holder != typedArray && !isStored(shape, hash))) {
        return null;
      }
      Property property = shape.find(key, hash);
      if (property != null) {
        return property.read(holder);
      }
    }
    return null;
  }

  /** Does Set, or CreateDataProperty if it {@code defines}. False if it did nothing. */
  @TruffleBoundary(allowInlining = true)
  @BytecodeInterpreterSwitch
  public static boolean put(JsObject object, Object key, int hash, Object value, boolean defines) {
    Shape shape = object.shape;
    if (!isStored(shape, hash) || shape.has(Shape.WATCHED)) {
      return false;
    }
    int needed = defines ? Attributes.ALL : Attributes.WRITABLE;
    if (shape.has(Shape.DICTIONARY)) {
      Dictionary dictionary = NamedProperties.dictionary(object);
      PropertyCell cell = dictionary.cells.get(key);
      if (cell == null
          ? !mayAdd(object, key, hash, defines)
          : (cell.attributes() & needed) != needed) {
        return false;
      }
      if (cell == null) {
        dictionary.put(key, value, Attributes.ALL);
      } else {
        cell.write(value);
      }
      return true;
    }
    Property own = shape.find(key, hash);
    if (own == null) {
      return mayAdd(object, key, hash, defines)
          && NamedProperties.add(object, key, value, Attributes.ALL);
    }
    boolean writes = (own.attributes & needed) == needed && own.fits(value);
    if (writes) {
      own.write(object, value);
    }
    return writes;
  }

  private static boolean mayAdd(JsObject object, Object key, int hash, boolean defines) {
    if (object.shape.has(Shape.NOT_EXTENSIBLE) || hash == HOOK_HASH) {
      return false;
    }
    for (JsObject above = object.prototype();
        above != null && !defines;
        above = above.prototype()) {
      if (!isStored(above.shape, hash)) {
        return false;
      }
      int attributes = attributesOf(above, key, hash);
      if (attributes >= 0) {
        return (attributes & Attributes.WRITABLE) != 0;
      }
    }
    return true;
  }

  private static int attributesOf(JsObject object, Object key, int hash) {
    if (object.shape.has(Shape.DICTIONARY)) {
      PropertyCell cell = NamedProperties.dictionary(object).cells.get(key);
      return cell == null ? ABSENT : cell.attributes();
    }
    Property property = object.shape.find(key, hash);
    return property == null ? ABSENT : property.attributes;
  }

  public static final int ABSENT = -1;
  public static final int UNKNOWN = -2;

  /** The attributes of an own property, {@link #ABSENT} or {@link #UNKNOWN}. Any key will do. */
  @TruffleBoundary(allowInlining = true)
  public static int ownAttributes(JsObject object, Object key) {
    int hash = key.hashCode();
    return key instanceof Long || !isStored(object.shape, hash)
        ? UNKNOWN
        : attributesOf(object, key, hash);
  }

  /** Whether the object surely has no own property that {@code for-in} would list. */
  public static boolean listsNothing(JsObject object) {
    Shape shape = object.shape;
    if (!object.hasNoElements() || !isStored(shape, ~LENGTH_HASH)) {
      return false;
    }
    if (shape.has(Shape.DICTIONARY)) {
      return !NamedProperties.dictionary(object).mayHaveEnumerableNames();
    }
    return !shape.listsNames;
  }

  /** The enumerable names of a plain object that has no elements, in a new array; or null. */
  @TruffleBoundary
  public static Object @Nullable [] enumerableNames(JsObject object) {
    return hasOnlyShapedNames(object) ? object.shape.enumerableNames().clone() : null;
  }

  /** Whether it is a plain object whose shape has all its keys. */
  public static boolean hasOnlyShapedNames(JsObject object) {
    Shape shape = object.shape;
    boolean plain = shape.kind == ObjectKind.PLAIN && !shape.has(Shape.LAZY | Shape.DICTIONARY);
    return plain && object.hasNoElements();
  }
}
