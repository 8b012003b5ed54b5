package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import org.ellipsisjs.nodes.foreign.ForeignListNode;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.foreign.ForeignList;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.Keys;

/** HasProperty, for an index. */
public abstract class HasElementNode extends ElementNode {
  public abstract boolean execute(JsObject object, long index);

  @Specialization(guards = "!fastPaths()")
  boolean forced(JsObject object, long index) {
    return general(object, index);
  }

  @Specialization(guards = {"isStored(object, index)", "!hasObjects(object)"})
  static boolean ofNumbers(JsObject object, long index) {
    return true;
  }

  @Specialization(guards = "isStoredObject(object, index)")
  static boolean ofObjects(JsObject object, long index) {
    return true;
  }

  @Specialization(guards = "peekLocked(object, index) != null")
  static boolean ofLocked(JsObject object, long index) {
    return true;
  }

  @Specialization(guards = "isPassed(object, index)")
  static boolean ofArguments(JsArguments object, long index) {
    return true;
  }

  @Specialization
  static boolean ofTypedArray(JsTypedArray object, long index) {
    return object.isValidIndex(index);
  }

  @Specialization
  static boolean ofForeign(ForeignList object, long index, @Cached("new()") ForeignListNode list) {
    return list.has(object, index);
  }

  @Specialization(guards = "isHole(object, index)")
  static boolean ofHole(JsObject object, long index) {
    return false;
  }

  @Fallback
  @TruffleBoundary
  boolean general(JsObject object, long index) {
    return object.hasProperty(Keys.of(index));
  }
}
