package org.ellipsisjs.builtins.json;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.List;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** Steps through the keys of an array or an object, as they were when it was reached. */
final class MemberCursor {
  private final JsObject container;

  /** Null for an array. */
  private final @Nullable List<Object> keys;

  private final long count;
  private long next;
  private Object key = Strings.EMPTY;

  /** With {@code onlyKeys}, an object has those instead of its own. */
  MemberCursor(JsObject container, @Nullable List<Object> onlyKeys) {
    this.container = container;
    if (Operations.isArray(container)) {
      keys = null;
      count = Operations.lengthOfArrayLike(container);
    } else {
      keys = onlyKeys != null ? onlyKeys : Operations.enumerableOwnKeys(container);
      count = keys.size();
    }
  }

  JsObject container() {
    return container;
  }

  boolean isArray() {
    return keys == null;
  }

  Object key() {
    return key;
  }

  /** Moves to the next key; false if there is none. */
  boolean advance() {
    if (next == count) {
      return false;
    }
    key = keys == null ? Keys.of(next) : keys.get((int) next);
    next++;
    TruffleSafepoint.poll(null);
    return true;
  }

  long count() {
    return count;
  }
}
