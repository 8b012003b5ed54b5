package org.ellipsisjs.runtime.collection;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.foreign.Anchors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-finalization-registry-objects */
public final class JsFinalizationRegistry extends JsObject {
  /** A registration. Only its registry holds it, so an unreachable registry reports nothing. */
  final class Cell extends WeakReference<Object> {
    private final Object heldValue;
    private final @Nullable Set<Cell> sameToken;

    Cell(Object target, Object heldValue, @Nullable Set<Cell> sameToken) {
      super(Anchors.referentOf(target), Reachability.current().collected());
      this.heldValue = heldValue;
      this.sameToken = sameToken;
    }

    void cleanUp() {
      if (cells.remove(this)) {
        if (sameToken != null) {
          sameToken.remove(this);
        }
        Calls.call(callback, Undefined.INSTANCE, heldValue);
      }
    }
  }

  private final JsObject callback;
  private final Set<Cell> cells = new HashSet<>();
  private final Map<Object, Set<Cell>> byToken = new WeakHashMap<>();

  public JsFinalizationRegistry(JsObject prototype, JsObject callback) {
    super(prototype);
    this.callback = callback;
  }

  /** The token may be undefined. */
  @TruffleBoundary
  public void register(Object target, Object heldValue, Object token) {
    Set<Cell> sameToken =
        token == Undefined.INSTANCE
            ? null
            : byToken.computeIfAbsent(Anchors.of(token), key -> new HashSet<>(2));
    Cell cell = new Cell(target, heldValue, sameToken);
    cells.add(cell);
    if (sameToken != null) {
      sameToken.add(cell);
    }
  }

  /** Whether anything was registered with the token. */
  @TruffleBoundary
  public boolean unregister(Object token) {
    Set<Cell> sameToken = byToken.remove(Anchors.of(token));
    if (sameToken == null || sameToken.isEmpty()) {
      return false;
    }
    sameToken.forEach(cells::remove);
    return true;
  }
}
