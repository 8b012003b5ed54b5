package org.ellipsisjs.builtins.array;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-array.prototype.foreach */
abstract class ArrayForEach extends CallbackMethod {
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

  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "forEach", length = 1)
  static final class ForEach extends ArrayForEach {
    ForEach() {
      super(Intrinsic.ARRAY_PROTOTYPE);
    }
  }

  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "forEach", length = 1)
  static final class TypedForEach extends ArrayForEach {
    TypedForEach() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE);
    }
  }
}
