package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;

/** https://tc39.es/ecma262/#sec-createlistfromarraylike, without a copy where that can be done. */
public abstract class ArrayLikeSliceNode extends ElementNode {
  public abstract Slice execute(Object arrayLike);

  @Specialization(guards = {"fastPaths()", "isSliceable(array)"})
  static Slice ofArray(JsArray array) {
    return Slice.ofElements(array);
  }

  @Specialization(guards = {"fastPaths()", "arguments.isView()"})
  static Slice ofArguments(JsArguments arguments) {
    return Slice.ofFrame(arguments.frame());
  }

  @Fallback
  static Slice ofAny(Object arrayLike, @Cached LengthNode length, @Cached GetElementNode element) {
    if (!(arrayLike instanceof JsObject object)) {
      throw Errors.typeError("CreateListFromArrayLike called on non-object");
    }
    Object[] values = new Object[FrameLayout.checkCount(length.execute(object))];
    for (int i = 0; i < values.length; i++) {
      values[i] = element.execute(object, i);
    }
    return Slice.of(values);
  }

  /** Whether reading the dense store, with undefined for holes, equals reading each index. */
  public static boolean isSliceable(JsArray array) {
    return array.isPacked()
        && (hasInts(array)
            || hasDoubles(array)
            || (hasObjects(array) && array.inheritsNoElements()));
  }
}
