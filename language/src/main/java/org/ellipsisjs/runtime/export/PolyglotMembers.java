package org.ellipsisjs.runtime.export;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** An object's string-keyed properties as polyglot members. */
final class PolyglotMembers {
  private PolyglotMembers() {}

  /** The own or inherited property. */
  static @Nullable PropertyDescriptor find(JsObject object, Object key) {
    int steps = 0;
    for (JsObject holder = object;
        holder != null;
        holder = Operations.nextInChain(holder, steps++)) {
      PropertyDescriptor own = holder.getOwnProperty(key);
      if (own != null) {
        return own;
      }
    }
    return null;
  }

  static List<Object> names(JsObject object, boolean includeInternal) {
    boolean hasElements = ObjectExports.hasElements(object);
    List<Object> names = new ArrayList<>();
    for (Object key : object.ownPropertyKeys()) {
      if (!(key instanceof Symbol || (hasElements && key instanceof Long))
          && (includeInternal || Operations.isOwnEnumerable(object, key))) {
        names.add(Keys.toValue(key));
      }
    }
    return names;
  }

  static boolean isModifiable(JsObject object, Object key) {
    PropertyDescriptor found = find(object, key);
    return found != null && (found.isWritable() || found.setterOrUndefined() != Undefined.INSTANCE);
  }

  static boolean isInvocable(JsObject object, Object key) {
    PropertyDescriptor found = find(object, key);
    return found != null && Calls.isCallable(found.valueOrUndefined());
  }

  static boolean isRemovable(JsObject object, Object key) {
    PropertyDescriptor own = object.getOwnProperty(key);
    return own != null && own.isConfigurable();
  }

  /** Whether reading or writing it may run the program's code. */
  static boolean isComputed(JsObject object, Object key) {
    PropertyDescriptor found = find(object, key);
    return found != null && (found.isAccessor() || object instanceof JsProxy);
  }

  static boolean write(JsObject object, Object key, Object value) {
    return Border.test(() -> object.set(key, Border.inward(value), object));
  }
}
