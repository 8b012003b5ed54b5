package org.ellipsisjs.builtins.array;

import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-array.prototype.tospliced */
@Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "toSpliced", length = 2)
final class ArrayToSpliced extends SplicingMethod {
  @Child private CopyRangeNode head = CopyRangeNode.fillingHoles();
  @Child private CopyRangeNode middle = CopyRangeNode.fillingHoles();
  @Child private CopyRangeNode tail = CopyRangeNode.fillingHoles();

  ArrayToSpliced() {
    super("toSpliced");
  }

  Object execute(Object receiver, Arguments arguments, Object position) {
    JsObject source = thisObject(receiver);
    long length = lengthOf(source);
    long start = toPosition(position, length, 0);
    long resume = start + removedCount(arguments, length - start);
    Slice items = argumentsFrom(arguments, 2);
    long total = start + items.count() + length - resume;
    checkSafeLength(total);
    JsArray result = arrayCreate(total);
    head.copy(source, 0, start, result, 0);
    middle.copy(items, result, start);
    tail.copy(source, resume, length - resume, result, start + items.count());
    return result;
  }
}
