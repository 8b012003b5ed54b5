package org.ellipsisjs.builtins.array;

import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.binary.TypedArrayCreation;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-array.prototype.map */
@Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "map", length = 1)
final class ArrayMap extends CallbackMethod {
  @Child private ArraySpeciesCreateNode species = new ArraySpeciesCreateNode();
  @Child private PresizeNode presize = new PresizeNode();

  ArrayMap() {
    super(Intrinsic.ARRAY_PROTOTYPE, "map");
  }

  Object execute(Object receiver, Object callback, Object thisArgument) {
    Pass pass = begin(receiver, callback, thisArgument);
    JsObject result = species.create(pass.source, pass.length);
    presize.reserve(result, pass.length, pass.source.elementCount());
    pass.target = result;
    walk(pass);
    presize.learn(result);
    return result;
  }

  @Override
  boolean visit(Pass pass, long index) {
    if (elements.has(pass.source, index)) {
      elements.define(pass.target, index, apply(pass, elements.get(pass.source, index), index));
    }
    return false;
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.map */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "map", length = 1)
  static final class Typed extends CallbackMethod {
    Typed() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE, "map");
    }

    Object execute(Object receiver, Object callback, Object thisArgument) {
      Pass pass = begin(receiver, callback, thisArgument);
      pass.target = TypedArrayCreation.fromSpecies((JsTypedArray) pass.source, pass.length);
      walk(pass);
      return pass.target;
    }

    @Override
    boolean visit(Pass pass, long index) {
      elements.set(pass.target, index, apply(pass, elements.get(pass.source, index), index));
      return false;
    }
  }
}
