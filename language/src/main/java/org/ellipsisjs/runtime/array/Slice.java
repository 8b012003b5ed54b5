package org.ellipsisjs.runtime.array;

import com.oracle.truffle.api.CompilerDirectives.ValueType;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsObject;

/**
 * A run of values in someone else's dense store or frame, valid until any JavaScript runs. A hole
 * reads as undefined.
 */
@ValueType
public record Slice(Object store, int offset, int count) {
  public static final Slice EMPTY = new Slice(Elements.EMPTY, 0, 0);

  public static Slice of(Object[] values) {
    return new Slice(values, 0, values.length);
  }

  /** All the arguments of a call. */
  public static Slice ofFrame(Object[] frame) {
    return new Slice(frame, FrameLayout.FIRST_ARGUMENT, FrameLayout.count(frame));
  }

  public static Slice ofElements(JsObject dense) {
    return new Slice(dense.elements(), 0, dense.elementCount());
  }
}
