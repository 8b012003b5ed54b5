package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.ellipsisjs.nodes.arraylike.DenseWriteNode;
import org.ellipsisjs.nodes.variadic.SliceBuiltin;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.ElementQueue;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-array.prototype.push */
@Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "push", length = 1)
final class ArrayPush extends ArrayMethod implements SliceBuiltin {
  @Child private @Nullable DenseWriteNode dense;
  private final ConditionProfile queued = ConditionProfile.create();
  private final ConditionProfile single = ConditionProfile.create();

  ArrayPush() {
    super("push");
  }

  Object execute(Object receiver, Arguments items, Object first) {
    JsObject object = thisObject(receiver);
    long length = lengthOf(object);
    long total = length + items.count();
    if (total > Numbers.MAX_SAFE_INTEGER) {
      CompilerDirectives.transferToInterpreter();
      throw Errors.typeError(
          "Pushing %s elements on an array-like of length %s is disallowed, as the total surpasses 2**53-1",
          items.count(), length);
    }
    if (single.profile(items.count() == 1)) {
      if (queued.profile(object.elements() instanceof ElementQueue)
          && enqueue((JsArray) object, first)) {
        return (int) total;
      }
      elements.set(object, length, first);
    } else if (isDense(object, length, items.count())) {
      return append((JsArray) object, Slice.ofFrame(items.frame()));
    } else {
      setEach(object, length, Slice.ofFrame(items.frame()));
    }
    elements.setLength(object, total);
    return elements.toNumber(total);
  }

  @Override
  public @Nullable Object callWithSlice(Object receiver, Slice items) {
    return receiver instanceof JsArray array && isDense(array, array.length(), items.count())
        ? append(array, items)
        : null;
  }

  /** Fast path: the array stays a queue. */
  private static boolean enqueue(JsArray array, Object item) {
    return array.inheritsNoElements() && ElementQueue.of(array).push(array, item);
  }

  /** Fast path: one bulk copy. */
  private Object append(JsArray array, Slice items) {
    if (dense == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      dense = insert(DenseWriteNode.fillingHoles());
    }
    dense.append(array, items);
    return array.elementCount();
  }
}
