package org.ellipsisjs.builtins.array;

import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.binary.TypedArrayCreation;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-array.prototype.toreversed */
abstract class ArrayToReversed extends WalkingMethod<ArrayToReversed.Copy> {
  record Copy(JsObject source, JsObject target, long last) {}

  @Child private PresizeNode presize = new PresizeNode();

  ArrayToReversed(Intrinsic owner) {
    super(owner, "toReversed");
  }

  final Object execute(Object receiver) {
    JsObject source = thisObject(receiver);
    long length = lengthOf(source);
    JsObject result =
        isTyped()
            ? TypedArrayCreation.sameType((JsTypedArray) source, length)
            : arrayCreate(length);
    presize.reserve(result, length, source.elementCount());
    walk(new Copy(source, result, length - 1), 0, length, false);
    presize.learn(result);
    return result;
  }

  @Override
  final boolean visit(Copy copy, long index) {
    elements.define(copy.target, index, elements.get(copy.source, copy.last - index));
    return false;
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.toreversed */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "toReversed")
  static final class ToReversed extends ArrayToReversed {
    ToReversed() {
      super(Intrinsic.ARRAY_PROTOTYPE);
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.toreversed */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "toReversed")
  static final class TypedToReversed extends ArrayToReversed {
    TypedToReversed() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE);
    }
  }
}
