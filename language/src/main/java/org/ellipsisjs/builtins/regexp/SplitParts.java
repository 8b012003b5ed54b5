package org.ellipsisjs.builtins.regexp;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Undefined;

/** The result of a split, which takes no more parts than its limit. */
public final class SplitParts {
  private final List<Object> parts = new ArrayList<>();
  private final long limit;

  /** Converts the limit. */
  public SplitParts(Object limit) {
    this.limit = limit == Undefined.INSTANCE ? JsArray.MAX_LENGTH : Conversions.toUint32(limit);
  }

  public boolean isFull() {
    return parts.size() == limit;
  }

  public void add(Object part) {
    if (parts.size() == Elements.MAX_DENSE) {
      throw Errors.rangeError("Invalid array length");
    }
    if (!isFull()) {
      parts.add(part);
    }
    Safepoint.poll(null);
  }

  public JsArray toArray() {
    return JsArray.fromList(parts);
  }
}
