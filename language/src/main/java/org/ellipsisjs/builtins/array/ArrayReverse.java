package org.ellipsisjs.builtins.array;

import org.ellipsisjs.nodes.arraylike.StoreKindProfile;
import org.ellipsisjs.runtime.array.StoreKind;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-array.prototype.reverse */
abstract class ArrayReverse extends ArrayMethod {
  private final StoreKindProfile kinds = new StoreKindProfile();

  ArrayReverse(Intrinsic owner) {
    super(owner, "reverse");
  }

  final Object execute(Object receiver) {
    JsObject object = thisObject(receiver);
    long length = lengthOf(object);
    if (isDense(object, length, 0)) {
      // Fast path: swap within the store.
      Object store = object.elements();
      StoreKind kind = kinds.profile(StoreKind.ofStore(store));
      for (int lower = 0, upper = (int) length - 1; lower < upper; lower++, upper--) {
        Object value = kind.read(store, lower);
        kind.write(store, lower, kind.read(store, upper));
        kind.write(store, upper, value);
      }
    } else {
      for (long lower = 0, upper = length - 1; lower < upper; lower++, upper--) {
        swap(object, lower, upper);
        Safepoint.poll(this);
      }
    }
    reportLoop(this, length / 2);
    return object;
  }

  private void swap(JsObject object, long lower, long upper) {
    Object lowerValue = elements.has(object, lower) ? elements.get(object, lower) : null;
    Object upperValue = elements.has(object, upper) ? elements.get(object, upper) : null;
    if (lowerValue != null || upperValue != null) {
      place(object, lower, upperValue);
      place(object, upper, lowerValue);
    }
  }

  private void place(JsObject object, long index, @Nullable Object value) {
    if (value == null) {
      elements.delete(object, index);
    } else {
      elements.set(object, index, value);
    }
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.reverse */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "reverse")
  static final class Reverse extends ArrayReverse {
    Reverse() {
      super(Intrinsic.ARRAY_PROTOTYPE);
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.reverse */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "reverse")
  static final class TypedReverse extends ArrayReverse {
    TypedReverse() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE);
    }
  }
}
