package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.runtime.value.Keys;

/**
 * Seals and freezes objects. The fast paths deal with all of an object's elements, or all the
 * properties in its shape, at once, and leave the other keys to the general steps.
 */
public final class Integrity {
  private Integrity() {}

  /** https://tc39.es/ecma262/#sec-setintegritylevel */
  @TruffleBoundary
  public static boolean setLevel(JsObject object, boolean frozen) {
    if (!object.preventExtensions()) {
      return false;
    }
    boolean inBulk = allowsBulk(object);
    if (inBulk) {
      object.elements = ((LockedElements) object.elements).without(forbiddenBy(frozen));
      if (hasPlainShape(object)) {
        NamedProperties.clearAttributes(object, forbiddenBy(frozen));
      }
    }
    for (Object key : inBulk ? otherKeys(object) : object.ownPropertyKeys()) {
      PropertyDescriptor current = frozen ? object.getOwnProperty(key) : null;
      if (!frozen || current != null) {
        int cleared = forbiddenBy(current != null && !current.isAccessor());
        Operations.definePropertyOrThrow(
            object, key, new PropertyDescriptor(null, null, null, Attributes.NONE, cleared));
      }
    }
    return true;
  }

  /** https://tc39.es/ecma262/#sec-testintegritylevel */
  @TruffleBoundary
  public static boolean testLevel(JsObject object, boolean frozen) {
    if (object.isExtensible()) {
      return false;
    }
    int forbidden = forbiddenBy(frozen);
    boolean inBulk = allowsBulk(object);
    if (inBulk
        && (((LockedElements) object.elements).hasAny(forbidden)
            || (hasPlainShape(object) && NamedProperties.hasAny(object.shape, forbidden)))) {
      return false;
    }
    for (Object key : inBulk ? otherKeys(object) : object.ownPropertyKeys()) {
      PropertyDescriptor own = object.getOwnProperty(key);
      if (own != null && (own.attributes() & forbidden) != 0) {
        return false;
      }
    }
    return true;
  }

  private static int forbiddenBy(boolean frozen) {
    return Attributes.CONFIGURABLE | (frozen ? Attributes.WRITABLE : 0);
  }

  private static boolean allowsBulk(JsObject object) {
    return (object instanceof PlainObject || object instanceof JsArray)
        && object.elements instanceof LockedElements
        && SharedState.get(null).fastPaths();
  }

  private static boolean hasPlainShape(JsObject object) {
    return !object.shape.has(Shape.DICTIONARY | Shape.WATCHED);
  }

  private static List<Object> otherKeys(JsObject object) {
    if (hasPlainShape(object)) {
      return object instanceof JsArray ? List.of(Keys.LENGTH) : List.of();
    }
    List<Object> keys = object.storedNamedKeys();
    if (object instanceof JsArray) {
      keys.add(Keys.LENGTH);
    }
    return keys;
  }
}
