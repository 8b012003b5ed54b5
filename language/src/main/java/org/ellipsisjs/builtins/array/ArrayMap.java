package org.ellipsisjs.builtins.array;

import org.ellipsisjs.nodes.lower.Lowerable;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.binary.TypedArrayCreation;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-array.prototype.map */
@Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "map", length = 1)
final class ArrayMap extends CallbackMethod implements Lowerable {
  @Child private ArraySpeciesCreateNode species = new ArraySpeciesCreateNode();
  @Child private PresizeNode presize = new PresizeNode();

  ArrayMap() {
    super(Intrinsic.ARRAY_PROTOTYPE, "map");
  }

  Object execute(Object receiver, Object callback, Object thisArgument) {
    Pass pass = begin(receiver, callback, thisArgument);
    JsObject result = createResult(pass.source, pass.length);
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

  private JsObject createResult(JsObject source, long length) {
    JsObject result = species.create(source, length);
    presize.reserve(result, length, source.elementCount());
    return result;
  }

  @Override
  public int lowerCall(Lowering out) {
    int[] run = lowerOpening(out);
    int result =
        out.other(
            (source, length, c) ->
                createResult((JsObject) source, (long) Numbers.doubleValue(length)),
            run);
    lowerWalk(
        out,
        run[0],
        run[1],
        false,
        true,
        (value, index) ->
            elements.lowerDefine(out, result, index, lowerApply(out, value, index, run[0])));
    out.quiet(
        (filled, b, c) -> {
          presize.learn((JsObject) filled);
          return filled;
        },
        result);
    return result;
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
