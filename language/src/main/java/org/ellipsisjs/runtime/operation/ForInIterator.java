package org.ellipsisjs.runtime.operation;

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

  private final List<List<Object>> visitedKeys = new ArrayList<>(2);
  private @Nullable Set<Object> shadowing;
  private @Nullable JsObject current;
  private @Nullable List<Object> keys;
  private int next;

  /** Fast path: the names of a plain object that inherits none, and the shape that it then had. */
  private final Object @Nullable [] names;

  private final @Nullable Shape shape;

  public ForInIterator(Object subject) {
    current = Null.isNullish(subject) ? null : Conversions.toObject(subject);
    JsObject object = current;
    boolean inheritsNone = object instanceof PlainObject && listsNothingFrom(object.prototype());
    names = object != null && inheritsNone ? QuickAccess.sharedNames(object) : null;
    shape = object == null ? null : object.shape();
  }

  /** The next key as a string, or undefined at the end. */
  public Object next() {
    while (names != null && current != null && next < names.length) {
      Object name = names[next++];
      if (current.shape() == shape || Operations.isOwnEnumerable(current, name)) {
        return name;
      }
    }
    return names == null ? nextOfAny() : Undefined.INSTANCE;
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
