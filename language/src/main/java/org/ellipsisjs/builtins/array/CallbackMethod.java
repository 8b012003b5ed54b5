package org.ellipsisjs.builtins.array;

import org.ellipsisjs.nodes.call.CallNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.operator.ToBooleanNode;
import org.ellipsisjs.nodes.operator.ToBooleanNodeGen;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;

/** A method that passes each element, its index and the object to a callback. */
abstract class CallbackMethod extends WalkingMethod<CallbackMethod.Pass> {
  /** One call of the method. */
  static final class Pass {
    final JsObject source;
    final long length;
    private final Object callback;
    private final Object thisArgument;

    /** Where the results go, for a method that collects them. */
    JsObject target;

    long collected;
    Object found = Undefined.INSTANCE;

    private Pass(JsObject source, long length, Object callback, Object thisArgument) {
      this.source = source;
      this.length = length;
      this.callback = callback;
      this.thisArgument = thisArgument;
      this.target = source;
    }
  }

  @Child private CallNode call = CallNode.create();
  @Child private ToBooleanNode toBoolean = ToBooleanNodeGen.create();

  CallbackMethod(Intrinsic owner, String name) {
    super(owner, name);
  }

  final Pass begin(Object receiver, Object callback, Object thisArgument) {
    JsObject source = thisObject(receiver);
    long length = lengthOf(source);
    requireCallable(callback);
    return new Pass(source, length, callback, thisArgument);
  }

  /** Visits every index in order; returns where it was stopped, or -1. */
  final long walk(Pass pass) {
    return walk(pass, 0, pass.length, false);
  }

  final Object apply(Pass pass, Object value, long index) {
    return call.call(
        pass.callback, pass.thisArgument, value, elements.toNumber(index), pass.source);
  }

  final boolean test(Pass pass, Object value, long index) {
    return toBoolean.execute(apply(pass, value, index));
  }

  final int lowerApply(Lowering out, int value, int index, int source) {
    return call.lower(out, out.argument(0), out.argument(1), value, index, source);
  }
}
