package org.ellipsisjs.runtime.collection;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.ellipsisjs.runtime.foreign.Anchors;
import org.ellipsisjs.runtime.object.JsObject;

/** https://tc39.es/ecma262/#sec-weakset-objects */
public final class JsWeakSet extends JsObject {
  private final Set<Object> members = Collections.newSetFromMap(new WeakHashMap<>());

  public JsWeakSet(JsObject prototype) {
    super(prototype);
  }

  @TruffleBoundary
  public boolean has(Object value) {
    return members.contains(Anchors.of(value));
  }

  /** The value must be one that {@link JsWeakRef#canBeHeldWeakly}. */
  @TruffleBoundary
  public void add(Object value) {
    members.add(Anchors.of(value));
  }

  @TruffleBoundary
  public boolean remove(Object value) {
    return members.remove(Anchors.of(value));
  }
}
