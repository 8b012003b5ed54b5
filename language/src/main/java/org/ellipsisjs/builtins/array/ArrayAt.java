package org.ellipsisjs.builtins.array;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-array.prototype.at */
abstract class ArrayAt extends ArrayMethod {
  ArrayAt(Intrinsic owner) {
    super(owner, "at");
  }

  final Object execute(Object receiver, Object position) {
    JsObject object = thisObject(receiver);
    long length = lengthOf(object);
    long relative = toInteger(position);
    long index = relative < 0 ? length + relative : relative;
    return index < 0 || index >= length ? Undefined.INSTANCE : elements.get(object, index);
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.at */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "at", length = 1)
  static final class At extends ArrayAt {
    At() {
      super(Intrinsic.ARRAY_PROTOTYPE);
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.at */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "at", length = 1)
  static final class TypedAt extends ArrayAt {
    TypedAt() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE);
    }
  }
}
