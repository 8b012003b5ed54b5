package org.ellipsisjs.builtins.array;

import org.ellipsisjs.nodes.lower.Lowerable;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-array.prototype.foreach */
abstract class ArrayForEach extends CallbackMethod implements Lowerable {
  ArrayForEach(Intrinsic owner) {
    super(owner, "forEach");
  }

  final Object execute(Object receiver, Object callback, Object thisArgument) {
    walk(begin(receiver, callback, thisArgument));
    return Undefined.INSTANCE;
  }

  @Override
  final boolean visit(Pass pass, long index) {
    if (isPresent(pass.source, index)) {
      apply(pass, elements.get(pass.source, index), index);
    }
    return false;
  }

  @Override
  public final int lowerCall(Lowering out) {
    int[] run = lowerOpening(out);
    lowerWalk(
        out, run[0], run[1], false, true, (value, index) -> lowerApply(out, value, index, run[0]));
    return out.undefined();
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.foreach */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "forEach", length = 1)
  static final class ForEach extends ArrayForEach {
    ForEach() {
      super(Intrinsic.ARRAY_PROTOTYPE);
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.foreach */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "forEach", length = 1)
  static final class TypedForEach extends ArrayForEach {
    TypedForEach() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE);
    }
  }
}
