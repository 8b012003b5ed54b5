package org.ellipsisjs.builtins.array;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-array.prototype.with */
@Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "with", length = 2)
final class ArrayWith extends ArrayMethod {
  @Child private CopyRangeNode range = CopyRangeNode.fillingHoles();

  ArrayWith() {
    super("with");
  }

  Object execute(Object receiver, Object position, Object value) {
    JsObject source = thisObject(receiver);
    long length = lengthOf(source);
    long relative = toInteger(position);
    long index = relative < 0 ? length + relative : relative;
    if (index < 0 || index >= length) {
      fails.enter();
      throw Errors.rangeError("Invalid index : %s", position);
    }
    JsArray result = arrayCreate(length);
    // Fast path: from storage, where nobody sees that the replaced element is read too.
    if (profileFastPath(range.tryInBulk(source, 0, length, result, 0))) {
      elements.define(result, index, value);
      return result;
    }
    range.copy(source, 0, index, result, 0);
    elements.define(result, index, value);
    range.copy(source, index + 1, length - index - 1, result, index + 1);
    return result;
  }
}
