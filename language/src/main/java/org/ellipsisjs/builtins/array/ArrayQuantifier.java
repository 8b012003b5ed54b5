package org.ellipsisjs.builtins.array;

import org.ellipsisjs.nodes.lower.Lowerable;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-array.prototype.every and {@code some}. */
abstract class ArrayQuantifier extends CallbackMethod implements Lowerable {
  /** The callback's answer that ends the walk, and is then the result. */
  private final boolean decisive;

  ArrayQuantifier(Intrinsic owner, String name, boolean decisive) {
    super(owner, name);
    this.decisive = decisive;
  }

  final boolean execute(Object receiver, Object callback, Object thisArgument) {
    return (walk(begin(receiver, callback, thisArgument)) >= 0) == decisive;
  }

  @Override
  final boolean visit(Pass pass, long index) {
    return isPresent(pass.source, index)
        && test(pass, elements.get(pass.source, index), index) == decisive;
  }

  @Override
  public final int lowerCall(Lowering out) {
    int[] run = lowerOpening(out);
    return out.choose(
        decided ->
            lowerWalk(
                out,
                run[0],
                run[1],
                false,
                true,
                (value, index) ->
                    out.branchOnTruth(decisive, decided, lowerApply(out, value, index, run[0]))),
        () -> out.constant(!decisive),
        () -> out.constant(decisive));
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.every */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "every", length = 1)
  static final class Every extends ArrayQuantifier {
    Every() {
      super(Intrinsic.ARRAY_PROTOTYPE, "every", false);
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.every */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "every", length = 1)
  static final class TypedEvery extends ArrayQuantifier {
    TypedEvery() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE, "every", false);
    }
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.some */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "some", length = 1)
  static final class Some extends ArrayQuantifier {
    Some() {
      super(Intrinsic.ARRAY_PROTOTYPE, "some", true);
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.some */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "some", length = 1)
  static final class TypedSome extends ArrayQuantifier {
    TypedSome() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE, "some", true);
    }
  }
}
