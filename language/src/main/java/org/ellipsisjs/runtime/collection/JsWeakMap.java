package org.ellipsisjs.runtime.collection;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Map;
import java.util.WeakHashMap;
import org.ellipsisjs.runtime.foreign.Anchors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.value.PrivateName;
import org.jspecify.annotations.Nullable;

/**
 * https://tc39.es/ecma262/#sec-weakmap-objects. The JVM has no ephemerons, so an object that is a
 * key holds its own values, weakly by map: a value that refers to its key does not keep it alive.
 */
public final class JsWeakMap extends JsObject {
  private static final PrivateName VALUES = new PrivateName("[[WeakMapValues]]");

  private record Values(Map<JsWeakMap, Object> byMap) {}

  /** A symbol has no slots to hold values in. */
  private @Nullable Map<Object, Object> bySymbol;

  public JsWeakMap(JsObject prototype) {
    super(prototype);
  }

  @TruffleBoundary
  public @Nullable Object lookUp(Object key) {
    if (Anchors.of(key) instanceof JsObject object) {
      Values values = valuesOf(object);
      return values == null ? null : values.byMap().get(this);
    }
    return bySymbol == null ? null : bySymbol.get(key);
  }

  /** The key must be one that {@link JsWeakRef#canBeHeldWeakly}. */
  @TruffleBoundary
  public void put(Object key, Object value) {
    if (Anchors.of(key) instanceof JsObject object) {
      Values values = valuesOf(object);
      if (values == null) {
        values = new Values(new WeakHashMap<>(2));
        object.define(VALUES, values, Attributes.NONE);
      }
      values.byMap().put(this, value);
      return;
    }
    if (bySymbol == null) {
      bySymbol = new WeakHashMap<>();
    }
    bySymbol.put(key, value);
  }

  @TruffleBoundary
  public boolean remove(Object key) {
    if (Anchors.of(key) instanceof JsObject object) {
      Values values = valuesOf(object);
      return values != null && values.byMap().remove(this) != null;
    }
    return bySymbol != null && bySymbol.remove(key) != null;
  }

  private static @Nullable Values valuesOf(JsObject key) {
    PropertyDescriptor slot = key.getPrivate(VALUES);
    return slot == null ? null : (Values) slot.value();
  }
}
