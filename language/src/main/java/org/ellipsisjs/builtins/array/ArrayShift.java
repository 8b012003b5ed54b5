package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.ellipsisjs.nodes.arraylike.DenseWriteNode;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.object.ElementQueue;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-array.prototype.shift */
@Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "shift")
final class ArrayShift extends ArrayMethod {
  @Child private DenseWriteNode dense = DenseWriteNode.keepingHoles();
  private final ConditionProfile queued = ConditionProfile.create();
  private final BranchProfile empty = BranchProfile.create();

  ArrayShift() {
    super("shift");
  }

  Object execute(Object receiver) {
    JsObject object = thisObject(receiver);
    long length = lengthOf(object);
    if (length == 0) {
      empty.enter();
      elements.setLength(object, 0);
      return Undefined.INSTANCE;
    }
    Object first = elements.get(object, 0);
    if (queued.profile(isQueue(object, length))) {
      // Fast path: no move at all.
      ElementQueue.of((JsArray) object).shift((JsArray) object);
      return first;
    }
    if (isDense(object, length, 0)) {
      // Fast path: one bulk move.
      dense.splice((JsArray) object, 0, 1, Slice.EMPTY);
      return first;
    }
    if (spliceForeign(object, 0, 1, Slice.EMPTY)) {
      return first;
    }
    moveEach(object, 1, 0, length - 1, false);
    elements.delete(object, length - 1);
    elements.setLength(object, length - 1);
    return first;
  }

  private boolean isQueue(JsObject object, long length) {
    return object.elements() instanceof ElementQueue
        ? object.inheritsNoElements() && ((JsArray) object).length() == length
        : length >= ElementQueue.LEAST_LENGTH && isDense(object, length, 0);
  }
}
