package org.ellipsisjs.builtins.array;

import org.ellipsisjs.runtime.array.StoreKind;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-array.prototype.copywithin */
@Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "copyWithin", length = 2)
final class ArrayCopyWithin extends ArrayMethod {
  ArrayCopyWithin() {
    super("copyWithin");
  }

  Object execute(Object receiver, Object target, Object start, Object end) {
    JsObject object = thisObject(receiver);
    long length = lengthOf(object);
    long to = toPosition(target, length, 0);
    long from = toPosition(start, length, 0);
    long count = Math.max(0, Math.min(toPosition(end, length, length) - from, length - to));
    if (isDense(object, length, 0)) {
      // Fast path: one bulk move.
      Object store = object.elements();
      StoreKind.ofStore(store).move(store, (int) from, store, (int) to, (int) count);
    } else {
      moveEach(object, from, to, count, from < to && to < from + count);
    }
    return object;
  }
}
