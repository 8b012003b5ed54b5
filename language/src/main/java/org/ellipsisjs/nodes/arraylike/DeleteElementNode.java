package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Keys;

/** DeletePropertyOrThrow, for an index. */
public abstract class DeleteElementNode extends ElementNode {
  public abstract void execute(JsObject object, long index);

  @Specialization(guards = {"fastPaths()", "isLast(object, index)"})
  static void last(JsObject object, long index) {
    if (hasObjects(object)) {
      objects(object)[(int) index] = null;
    }
    object.setElementCount((int) index);
  }

  @Fallback
  static void general(JsObject object, long index) {
    Operations.deletePropertyOrThrow(object, Keys.of(index));
  }

  static boolean isLast(JsObject object, long index) {
    return index + 1 == object.elementCount();
  }
}
