package org.ellipsisjs.builtins.array;

import org.ellipsisjs.nodes.arraylike.DenseWriteNode;
import org.ellipsisjs.nodes.variadic.SliceBuiltin;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-array.prototype.unshift */
@Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "unshift", length = 1)
final class ArrayUnshift extends ArrayMethod implements SliceBuiltin {
  @Child private DenseWriteNode dense = DenseWriteNode.fillingHoles();

  ArrayUnshift() {
    super("unshift");
  }

  Object execute(Object receiver, Arguments arguments) {
    JsObject object = thisObject(receiver);
    long length = lengthOf(object);
    Slice items = Slice.ofFrame(arguments.frame());
    if (isDense(object, length, items.count())) {
      return prepend((JsArray) object, items);
    }
    long total = length + items.count();
    if (items.count() > 0 && !spliceForeign(object, 0, 0, items)) {
      checkSafeLength(total);
      moveEach(object, 0, items.count(), length, true);
      setEach(object, 0, items);
    }
    elements.setLength(object, total);
    return elements.toNumber(total);
  }

  @Override
  public @Nullable Object callWithSlice(Object receiver, Slice items) {
    // The move would overwrite items that lie in the array's own store.
    return receiver instanceof JsArray array
            && array.elements() != items.store()
            && isDense(array, array.length(), items.count())
        ? prepend(array, items)
        : null;
  }

  /** Fast path: one bulk move and one bulk copy. */
  private Object prepend(JsArray array, Slice items) {
    dense.splice(array, 0, 0, items);
    return array.elementCount();
  }
}
