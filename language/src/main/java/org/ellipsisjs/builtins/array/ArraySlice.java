package org.ellipsisjs.builtins.array;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-array.prototype.slice */
@Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "slice", length = 2)
final class ArraySlice extends ArrayMethod {
  @Child private ArraySpeciesCreateNode species = new ArraySpeciesCreateNode();
  @Child private CopyRangeNode range = CopyRangeNode.keepingHoles();

  ArraySlice() {
    super("slice");
  }

  Object execute(Object receiver, Object start, Object end) {
    JsObject source = thisObject(receiver);
    long length = lengthOf(source);
    long from = toPosition(start, length, 0);
    long count = Math.max(toPosition(end, length, length) - from, 0);
    JsObject result = species.create(source, count);
    range.copy(source, from, count, result, 0);
    elements.setLength(result, count);
    return result;
  }
}
