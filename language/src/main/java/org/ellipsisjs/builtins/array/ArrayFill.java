package org.ellipsisjs.builtins.array;

import org.ellipsisjs.nodes.arraylike.DenseWriteNode;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.limit.Limits;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-array.prototype.fill */
@Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "fill", length = 1)
final class ArrayFill extends ArrayMethod {
  @Child private DenseWriteNode dense = DenseWriteNode.keepingHoles();

  ArrayFill() {
    super("fill");
  }

  Object execute(Object receiver, Object value, Object start, Object end) {
    JsObject object = thisObject(receiver);
    long length = lengthOf(object);
    long from = toPosition(start, length, 0);
    long to = toPosition(end, length, length);
    if (from >= to) {
      return object;
    }
    // Fast path: straight into the store, which for `new Array(n)` is still to be allocated.
    if (profileFastPath(
        object instanceof JsArray array
            && from <= array.elementCount()
            && to <= Math.min(array.length(), Elements.MAX_DENSE)
            && Elements.isDense(array.elements())
            && array.inheritsNoElements())) {
      Limits.beforeAllocating((to - from) * Integer.BYTES);
      dense.fill((JsArray) object, (int) from, (int) to, value);
    } else {
      checkStorable(object instanceof JsArray ? to - from : 0);
      for (long index = from; index < to; index++) {
        elements.set(object, index, value);
        Safepoint.poll(this);
      }
    }
    reportLoop(this, to - from);
    return object;
  }
}
