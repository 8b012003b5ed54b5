package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-array.prototype.pop */
@Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "pop")
final class ArrayPop extends ArrayMethod {
  private final BranchProfile empty = BranchProfile.create();

  ArrayPop() {
    super("pop");
  }

  Object execute(Object receiver) {
    JsObject object = thisObject(receiver);
    long last = lengthOf(object) - 1;
    if (last < 0) {
      empty.enter();
      elements.setLength(object, 0);
      return Undefined.INSTANCE;
    }
    Object value = elements.get(object, last);
    if (spliceForeign(object, last, 1, Slice.EMPTY)) {
      return value;
    }
    elements.delete(object, last);
    elements.setLength(object, last);
    return value;
  }
}
