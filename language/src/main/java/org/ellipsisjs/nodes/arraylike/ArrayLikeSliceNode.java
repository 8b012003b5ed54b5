package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Exclusive;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import org.ellipsisjs.nodes.foreign.ForeignListNode;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.foreign.ForeignList;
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

  @Specialization(guards = {"fastPaths()", "isLockedUpTo(array, array.length())"})
  static Slice ofLocked(JsArray array) {
    return locked(array).slice();
  }

  @Specialization(guards = {"fastPaths()", "arguments.isView()"})
  static Slice ofArguments(JsArguments arguments) {
    return Slice.ofFrame(arguments.frame());
  }

  @Specialization(guards = "fastPaths()")
  static Slice ofTypedArray(
      JsTypedArray array,
      @Exclusive @Cached LengthNode length,
      @Cached TypedSliceNode decode,
      @Exclusive @Cached GetElementNode element) {
    int count = FrameLayout.checkCount(length.execute(array));
    // A program may have given it a length that it does not have.
    return count <= array.length() ? decode.execute(array, count) : readEach(array, count, element);
  }

  @Specialization(guards = "fastPaths()")
  static Slice ofForeign(ForeignList object, @Cached("new()") ForeignListNode list) {
    return list.slice(object);
  }

  @Fallback
  static Slice ofAny(
      Object arrayLike,
      @Exclusive @Cached LengthNode length,
      @Exclusive @Cached GetElementNode element) {
    if (Errors.isFault(!(arrayLike instanceof JsObject))) {
      throw Errors.typeError("CreateListFromArrayLike called on non-object");
    }
    JsObject object = (JsObject) arrayLike;
    return readEach(object, FrameLayout.checkCount(length.execute(object)), element);
  }

  private static Slice readEach(JsObject object, int count, GetElementNode element) {
    Object[] values = new Object[count];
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
