package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.InlinedBranchProfile;
import org.ellipsisjs.nodes.foreign.ForeignListNode;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.foreign.ForeignList;
import org.ellipsisjs.runtime.object.ElementQueue;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Get, for an index. */
public abstract class GetElementNode extends ElementNode {
  private final ShortReads reads = new ShortReads();

  public abstract Object execute(JsObject object, long index);

  @Specialization(guards = "!fastPaths()")
  Object forced(JsObject object, long index) {
    return general(object, index);
  }

  @Specialization(guards = {"hasInts(object)", "isStored(object, index)"})
  Object ofInts(JsObject object, long index) {
    return reads.read(ints(object), (int) index);
  }

  @Specialization(guards = {"hasObjects(object)", "isStored(object, index)"})
  Object ofObjects(JsObject object, long index, @Cached InlinedBranchProfile hole) {
    Object value = reads.read(objects(object), (int) index);
    if (value != null) {
      return value;
    }
    hole.enter(this);
    return inheritsNoElements(object) ? Undefined.INSTANCE : general(object, index);
  }

  @Specialization(guards = {"hasDoubles(object)", "isStored(object, index)"})
  Object ofDoubles(JsObject object, long index) {
    return reads.read(doubles(object), (int) index);
  }

  @Specialization(guards = "isInView(object, index)")
  static Object ofArguments(JsArguments object, long index) {
    return object.frame()[FrameLayout.FIRST_ARGUMENT + (int) index];
  }

  @Specialization(guards = {"isPassed(object, index)", "!object.isView()"})
  static Object ofAliasedArguments(JsArguments object, long index) {
    return object.lazyElement((int) index);
  }

  @Specialization
  static Object ofTypedArray(JsTypedArray object, long index, @Cached TypedReadNode read) {
    return read.execute(object, index);
  }

  @Specialization
  static Object ofForeign(ForeignList object, long index, @Cached("new()") ForeignListNode list) {
    return list.get(object, index);
  }

  @Specialization(guards = "peekQueue(object, index) != null")
  static Object ofQueue(JsArray object, long index) {
    return Undefined.ifAbsent(peekQueue(object, index));
  }

  @Specialization(guards = "peekLocked(object, index) != null")
  static Object ofLocked(JsObject object, long index) {
    return Undefined.ifAbsent(peekLocked(object, index));
  }

  @Specialization(guards = "peekHoley(object, index) != HOLE")
  static Object ofHoleyInts(JsArray object, long index) {
    return peekHoley(object, index);
  }

  @Specialization(guards = "isHole(object, index)")
  static Object ofHole(JsObject object, long index) {
    return Undefined.INSTANCE;
  }

  static @Nullable Object peekQueue(JsArray array, long index) {
    return array.elements() instanceof ElementQueue queue ? queue.peek(index) : null;
  }

  @Fallback
  @TruffleBoundary
  Object general(JsObject object, long index) {
    return object.get(Keys.of(index));
  }
}
