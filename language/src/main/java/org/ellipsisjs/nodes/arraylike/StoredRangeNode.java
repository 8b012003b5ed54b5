package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsObject;
import org.jspecify.annotations.Nullable;

/** A range of an array-like's elements where they are stored, if reading them runs no code. */
public abstract class StoredRangeNode extends ElementNode {
  /** Null if the elements have to be read one by one. A hole in the slice is an absent element. */
  public abstract @Nullable Slice execute(JsObject object, long from, long count);

  @Specialization(guards = {"fastPaths()", "isDense(object, from, count)"})
  static Slice ofDense(JsObject object, long from, long count) {
    return new Slice(object.elements(), (int) from, (int) count);
  }

  @Specialization(guards = {"fastPaths()", "isView(object, from, count)"})
  static Slice ofArguments(JsArguments object, long from, long count) {
    return new Slice(object.frame(), FrameLayout.FIRST_ARGUMENT + (int) from, (int) count);
  }

  @Specialization(guards = {"fastPaths()", "isLocked(object, from, count)"})
  static Slice ofLocked(JsObject object, long from, long count) {
    return new Slice(locked(object).slice().store(), (int) from, (int) count);
  }

  @Fallback
  static @Nullable Slice ofAny(JsObject object, long from, long count) {
    return null;
  }

  static boolean isDense(JsObject object, long from, long count) {
    return from + count <= object.elementCount()
        && (hasInts(object)
            || hasDoubles(object)
            || (hasObjects(object) && object.inheritsNoElements()));
  }

  static boolean isLocked(JsObject object, long from, long count) {
    return isLockedUpTo(object, from + count);
  }

  static boolean isView(JsArguments arguments, long from, long count) {
    return arguments.isViewFrom(from) && from + count <= FrameLayout.count(arguments.frame());
  }
}
