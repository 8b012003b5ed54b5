package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.arraylike.DenseWriteNode;
import org.ellipsisjs.nodes.function.PrototypeFromConstructorNode;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.foreign.ForeignList;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-array-constructor */
@Builtin(owner = Intrinsic.ARRAY, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
final class ArrayConstructor extends JsNode {
  @Child private PrototypeFromConstructorNode prototypes = PrototypeFromConstructorNode.create();
  @Child private DenseWriteNode dense = DenseWriteNode.keepingHoles();
  private final BranchProfile fails = BranchProfile.create();
  private final ConditionProfile subclassed = ConditionProfile.create();
  private final ConditionProfile givenLength = ConditionProfile.create();

  Object execute(Object newTarget, Arguments items, Object first) {
    JsObject prototype =
        subclassed.profile(newTarget != Undefined.INSTANCE && newTarget != items.callee())
            ? prototypes.get(newTarget, Intrinsic.ARRAY_PROTOTYPE)
            : intrinsic(Intrinsic.ARRAY_PROTOTYPE);
    JsArray array = new JsArray(prototype, Elements.EMPTY, 0);
    if (givenLength.profile(items.count() == 1 && JavaNumber.isAnyNumber(first))) {
      array.setLength(toArrayLength(JavaNumber.plain(first)));
    } else {
      dense.assign(array, Slice.ofFrame(items.frame()));
    }
    return array;
  }

  private long toArrayLength(Object number) {
    if (number instanceof Integer whole && whole >= 0) {
      return whole;
    }
    double length = Numbers.doubleValue(number);
    if (length < 0 || length > JsArray.MAX_LENGTH || (long) length != length) {
      fails.enter();
      throw Errors.rangeError("Invalid array length");
    }
    return (long) length;
  }

  /** https://tc39.es/ecma262/#sec-array.isarray */
  @Builtin(owner = Intrinsic.ARRAY, name = "isArray", length = 1)
  static final class IsArray extends Node {
    private final BranchProfile proxied = BranchProfile.create();

    boolean execute(Object receiver, Object value) {
      if (value instanceof JsProxy) {
        proxied.enter();
        return Operations.isArray(value);
      }
      return value instanceof JsArray || value instanceof ForeignList;
    }
  }

  /** https://tc39.es/ecma262/#sec-get-array-%symbol.species% */
  @Builtin(owner = Intrinsic.ARRAY, name = "@@species", kind = Builtin.Kind.GETTER)
  static final class Species extends Node {
    Object execute(Object receiver) {
      return receiver;
    }
  }
}
