package org.ellipsisjs.builtins.array;

import org.ellipsisjs.nodes.lower.Lowerable;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-findviapredicate */
abstract class ArrayFind extends CallbackMethod implements Lowerable {
  private final boolean descending;
  private final boolean givesIndex;

  ArrayFind(Intrinsic owner, String name) {
    super(owner, name);
    this.descending = name.startsWith("findLast");
    this.givesIndex = name.endsWith("Index");
  }

  final Object execute(Object receiver, Object predicate, Object thisArgument) {
    Pass pass = begin(receiver, predicate, thisArgument);
    long index = walk(pass, descending ? pass.length - 1 : 0, pass.length, descending);
    return givesIndex ? elements.toNumber(index) : pass.found;
  }

  @Override
  final boolean visit(Pass pass, long index) {
    Object value = elements.get(pass.source, index);
    if (test(pass, value, index)) {
      pass.found = value;
      return true;
    }
    return false;
  }

  @Override
  public final int lowerCall(Lowering out) {
    int[] run = lowerOpening(out);
    int result = out.temporary();
    Lowering.Mark found = out.mark();
    lowerWalk(
        out,
        run[0],
        run[1],
        descending,
        false,
        (value, index) -> {
          out.move(result, givesIndex ? index : value);
          out.branchOnTruth(true, found, lowerApply(out, value, index, run[0]));
        });
    out.move(result, givesIndex ? out.constant(-1) : out.undefined());
    out.bind(found);
    return result;
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.find */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "find", length = 1)
  static final class Find extends ArrayFind {
    Find() {
      super(Intrinsic.ARRAY_PROTOTYPE, "find");
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.find */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "find", length = 1)
  static final class TypedFind extends ArrayFind {
    TypedFind() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE, "find");
    }
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.findindex */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "findIndex", length = 1)
  static final class FindIndex extends ArrayFind {
    FindIndex() {
      super(Intrinsic.ARRAY_PROTOTYPE, "findIndex");
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.findindex */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "findIndex", length = 1)
  static final class TypedFindIndex extends ArrayFind {
    TypedFindIndex() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE, "findIndex");
    }
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.findlast */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "findLast", length = 1)
  static final class FindLast extends ArrayFind {
    FindLast() {
      super(Intrinsic.ARRAY_PROTOTYPE, "findLast");
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.findlast */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "findLast", length = 1)
  static final class TypedFindLast extends ArrayFind {
    TypedFindLast() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE, "findLast");
    }
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.findlastindex */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "findLastIndex", length = 1)
  static final class FindLastIndex extends ArrayFind {
    FindLastIndex() {
      super(Intrinsic.ARRAY_PROTOTYPE, "findLastIndex");
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.findlastindex */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "findLastIndex", length = 1)
  static final class TypedFindLastIndex extends ArrayFind {
    TypedFindLastIndex() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE, "findLastIndex");
    }
  }
}
