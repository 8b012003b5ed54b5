package org.ellipsisjs.builtins.array;

import org.ellipsisjs.nodes.arraylike.DenseWriteNode;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-array.prototype.splice */
@Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "splice", length = 2)
final class ArraySplice extends SplicingMethod {
  @Child private ArraySpeciesCreateNode species = new ArraySpeciesCreateNode();
  @Child private CopyRangeNode range = CopyRangeNode.keepingHoles();
  @Child private DenseWriteNode dense = DenseWriteNode.keepingHoles();

  ArraySplice() {
    super("splice");
  }

  Object execute(Object receiver, Arguments arguments, Object position) {
    JsObject object = thisObject(receiver);
    long length = lengthOf(object);
    long start = toPosition(position, length, 0);
    long removed = removedCount(arguments, length - start);
    Slice items = argumentsFrom(arguments, 2);
    long total = length - removed + items.count();
    checkSafeLength(total);
    JsObject result = species.create(object, removed);
    range.copy(object, start, removed, result, 0);
    elements.setLength(result, removed);
    if (isDense(object, length, items.count())) {
      // Fast path: one bulk move and one bulk copy.
      dense.splice((JsArray) object, (int) start, (int) removed, items);
      return result;
    }
    if (spliceForeign(object, start, removed, items)) {
      return result;
    }
    if (total != length) {
      moveEach(
          object, start + removed, start + items.count(), length - start - removed, total > length);
    }
    for (long index = length - 1; index >= total; index--) {
      elements.delete(object, index);
      Safepoint.poll(this);
    }
    setEach(object, start, items);
    elements.setLength(object, total);
    return result;
  }
}
