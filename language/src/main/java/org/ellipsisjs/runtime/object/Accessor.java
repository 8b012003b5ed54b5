package org.ellipsisjs.runtime.object;

import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.value.Undefined;

/** The stored value of an accessor property. A missing half is {@code undefined}. */
public record Accessor(Object getter, Object setter) {
  public Object get(Object receiver) {
    return getter == Undefined.INSTANCE ? getter : Calls.call(getter, receiver);
  }
}
