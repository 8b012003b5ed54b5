package org.ellipsisjs.builtins.array;

import org.ellipsisjs.nodes.arraylike.GetElementNode;
import org.ellipsisjs.nodes.arraylike.GetElementNodeGen;
import org.ellipsisjs.nodes.lower.Lowerable;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.binary.TypedArrayCreation;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-array.prototype.filter */
abstract class ArrayFilter extends CallbackMethod {
  ArrayFilter(Intrinsic owner) {
    super(owner, "filter");
  }

  @Override
  final boolean visit(Pass pass, long index) {
    if (isPresent(pass.source, index)) {
      Object value = elements.get(pass.source, index);
      if (test(pass, value, index)) {
        elements.define(pass.target, pass.collected++, value);
      }
    }
    return false;
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.filter */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "filter", length = 1)
  static final class Generic extends ArrayFilter implements Lowerable {
    @Child private ArraySpeciesCreateNode species = new ArraySpeciesCreateNode();

    Generic() {
      super(Intrinsic.ARRAY_PROTOTYPE);
    }

    Object execute(Object receiver, Object callback, Object thisArgument) {
      Pass pass = begin(receiver, callback, thisArgument);
      pass.target = species.create(pass.source, 0);
      walk(pass);
      return pass.target;
    }

    @Override
    public int lowerCall(Lowering out) {
      int[] run = lowerOpening(out);
      int result = out.other((source, b, c) -> species.create((JsObject) source, 0), run[0]);
      int collected = out.temporary();
      out.move(collected, out.constant(0));
      lowerWalk(
          out,
          run[0],
          run[1],
          false,
          true,
          (value, index) ->
              out.when(
                  dropped ->
                      out.branchOnTruth(false, dropped, lowerApply(out, value, index, run[0])),
                  () -> {
                    elements.lowerDefine(out, result, collected, value);
                    out.move(collected, out.add(collected, out.constant(1)));
                  }));
      return result;
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.filter */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "filter", length = 1)
  static final class Typed extends ArrayFilter {
    @Child private GetElementNode kept = GetElementNodeGen.create();

    Typed() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE);
    }

    Object execute(Object receiver, Object callback, Object thisArgument) {
      Pass pass = begin(receiver, callback, thisArgument);
      pass.target = arrayCreate(0);
      walk(pass);
      JsObject result = TypedArrayCreation.fromSpecies((JsTypedArray) pass.source, pass.collected);
      for (int i = 0; i < pass.collected; i++) {
        elements.set(result, i, kept.execute(pass.target, i));
      }
      return result;
    }
  }
}
