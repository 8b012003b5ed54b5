package org.ellipsisjs.runtime.operation;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ellipsisjs.runtime.foreign.ForeignList;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.object.QuickAccess;
import org.ellipsisjs.runtime.object.Shape;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-enumerate-object-properties */
public final class ForInIterator {

  private static final Object[] NO_NAMES = {};
  private static final List<List<Object>> NONE_VISITED = List.of();

  private List<List<Object>> visitedKeys = NONE_VISITED;
  private @Nullable Set<Object> shadowing;
  private @Nullable JsObject current;
  private @Nullable List<Object> keys;
  private int next;

  /** Fast path: the names of a plain object that inherits none, and the shape that it then had. */
  private final Object[] names;

  private final @Nullable Shape shape;

  private ForInIterator(@Nullable JsObject object, Object[] names, @Nullable Shape shape) {
    this.current = object;
    this.names = names;
    this.shape = shape;
  }

  public static ForInIterator of(Object subject) {
    return isListedByShape(subject) ? byShape((JsObject) subject) : ofAny(subject);
  }

  @TruffleBoundary
  public static ForInIterator ofAny(Object subject) {
    ForInIterator iterator =
        new ForInIterator(
            Null.isNullish(subject) ? null : Conversions.toObject(subject), NO_NAMES, null);
    iterator.visitedKeys = new ArrayList<>(2);
    return iterator;
  }

  /** Whether the subject is a plain object that inherits no names, and has no elements. */
  public static boolean isListedByShape(Object subject) {
    return subject instanceof PlainObject object
        && QuickAccess.hasOnlyShapedNames(object)
        && listsNothingFrom(object.prototype());
  }

  /** For an object that {@link #isListedByShape}. */
  public static ForInIterator byShape(JsObject object) {
    return new ForInIterator(object, object.shape().enumerableNames(), object.shape());
  }

  /** Whether the object still has all the names that its shape listed. */
  public boolean keepsShape() {
    return current != null && current.shape() == shape;
  }

  /** What {@link #next} gives while the object {@link #keepsShape}. */
  public Object nextName() {
    return next < names.length ? names[next++] : Undefined.INSTANCE;
  }

  /** The next key as a string, or undefined at the end. */
  public Object next() {
    while (current != null && next < names.length) {
      Object name = names[next++];
      if (keepsShape() || Operations.isOwnEnumerable(current, name)) {
        return name;
      }
    }
    return shape == null ? nextOfAny() : Undefined.INSTANCE;
  }

  private Object nextOfAny() {
    while (current != null) {
      if (keys == null) {
        // Keys that are not listed still shadow, but then only a prototype's enumerable ones.
        if (listsNothingFrom(current)) {
          current = null;
          break;
        }
        keys = current.ownPropertyKeys();
      }
      while (next < keys.size()) {
        Object key = keys.get(next++);
        if (!(key instanceof Symbol)
            && Operations.isOwnEnumerable(current, key)
            && !isShadowed(key)) {
          // Nashorn counts through a Java list in numbers.
          return key instanceof Long index
                  && current instanceof ForeignList
                  && Agent.current().shared().isExact()
              ? Numbers.of(index)
              : Keys.toValue(key);
        }
      }
      visitedKeys.add(keys);
      if (shadowing != null) {
        shadowing.addAll(keys);
      }
      current = Operations.nextInChain(current, visitedKeys.size());
      keys = null;
      next = 0;
    }
    return Undefined.INSTANCE;
  }

  /** Prototypes seldom have enumerable properties, so the set is built only when one does. */
  private boolean isShadowed(Object key) {
    if (visitedKeys.isEmpty()) {
      return false;
    }
    if (shadowing == null) {
      shadowing = new HashSet<>();
      visitedKeys.forEach(shadowing::addAll);
    }
    return shadowing.contains(key);
  }

  private static boolean listsNothingFrom(@Nullable JsObject start) {
    for (JsObject object = start; object != null; object = object.prototype()) {
      if (!QuickAccess.listsNothing(object)) {
        return false;
      }
    }
    return true;
  }
}
