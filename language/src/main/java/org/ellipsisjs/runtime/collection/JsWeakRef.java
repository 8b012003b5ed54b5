package org.ellipsisjs.runtime.collection;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.lang.ref.WeakReference;
import java.util.function.UnaryOperator;
import org.ellipsisjs.runtime.foreign.Anchors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-weak-ref-objects */
public final class JsWeakRef extends JsObject {
  private final WeakReference<Object> target;
  private final UnaryOperator<Object> restorer;

  public JsWeakRef(JsObject prototype, Object target) {
    super(prototype);
    this.target = new WeakReference<>(Anchors.referentOf(target));
    this.restorer = Anchors.restorerOf(target);
    Reachability.current().keep(target);
  }

  /** https://tc39.es/ecma262/#sec-canbeheldweakly */
  public static boolean canBeHeldWeakly(Object value) {
    return value instanceof JsObject || (value instanceof Symbol symbol && !symbol.isRegistered());
  }

  /** https://tc39.es/ecma262/#sec-weakrefderef: the target, or undefined. */
  @TruffleBoundary
  public Object deref() {
    Object value = target.get();
    if (value == null) {
      return Undefined.INSTANCE;
    }
    Reachability.current().keep(value);
    return restorer.apply(value);
  }
}
