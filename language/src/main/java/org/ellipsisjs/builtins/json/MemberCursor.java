package org.ellipsisjs.builtins.json;

import java.util.List;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.StringAccumulator;
import org.jspecify.annotations.Nullable;

/** Steps through the keys of an array or an object, as they were when it was reached. */
final class MemberCursor {
  private final JsObject container;

  /** An object has one of these two, and an array neither. */
  private final @Nullable List<Object> keys;

  private final @Nullable RecordLayout layout;

  private final long count;
  private long index = -1;

  /** With {@code onlyKeys}, an object has those instead of its own. */
  MemberCursor(JsObject container, @Nullable List<Object> onlyKeys) {
    this.container = container;
    layout = null;
    if (Operations.isArray(container)) {
      keys = null;
      count =
          container instanceof JsArray array
              ? array.length()
              : Operations.lengthOfArrayLike(container);
    } else {
      keys = onlyKeys != null ? onlyKeys : Operations.enumerableOwnKeys(container);
      count = keys.size();
    }
  }

  MemberCursor(RecordLayout layout, JsObject container) {
    this.container = container;
    this.layout = layout;
    keys = null;
    count = layout.properties().count();
  }

  JsObject container() {
    return container;
  }

  boolean isArray() {
    return keys == null && layout == null;
  }

  Object key() {
    if (layout != null) {
      return layout.properties().name((int) index);
    }
    return keys == null ? Keys.of(index) : keys.get((int) index);
  }

  /** What Get gives for the key now. */
  Object value() {
    Object stored = null;
    if (layout != null) {
      stored = layout.properties().read(container, (int) index);
    } else if (container instanceof JsArray
        && index < container.elementCount()
        && Elements.isDense(container.elements())) {
      stored = Elements.read(container.elements(), (int) index);
    }
    return stored != null ? stored : container.get(key());
  }

  /** Appends the quoted key and a colon. */
  void appendLabel(StringAccumulator out) {
    if (layout != null) {
      out.append(layout.label((int) index));
    } else {
      JsonQuoting.quote(key().toString(), out).append(':');
    }
  }

  /** Moves to the next key; false if there is none. */
  boolean advance() {
    if (index + 1 == count) {
      return false;
    }
    index++;
    Safepoint.poll(null);
    return true;
  }

  long count() {
    return count;
  }
}
