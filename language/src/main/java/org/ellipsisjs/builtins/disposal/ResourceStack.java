package org.ellipsisjs.builtins.disposal;

import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.DisposeCapability;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.jspecify.annotations.Nullable;

/** A DisposableStack or an AsyncDisposableStack. */
final class ResourceStack extends JsObject {
  private final boolean async;

  /** Null once it is disposed. */
  private @Nullable DisposeCapability resources;

  ResourceStack(Object newTarget, boolean async, DisposeCapability resources) {
    super(
        Constructors.getPrototypeFromConstructor(
            newTarget,
            async
                ? Intrinsic.ASYNC_DISPOSABLE_STACK_PROTOTYPE
                : Intrinsic.DISPOSABLE_STACK_PROTOTYPE));
    this.async = async;
    this.resources = resources;
  }

  /** The receiver, which must be of the kind whose prototype the called method belongs to. */
  static ResourceStack receiverOf(Arguments call) {
    if (!(call.receiver() instanceof ResourceStack stack) || stack.async != isAsyncMethod(call)) {
      throw Errors.incompatibleReceiver(methodName(call), call.receiver());
    }
    return stack;
  }

  private static boolean isAsyncMethod(Arguments call) {
    return ((BuiltinCode) call.callee().code()).owner()
        == Intrinsic.ASYNC_DISPOSABLE_STACK_PROTOTYPE;
  }

  private static String methodName(Arguments call) {
    return (isAsyncMethod(call) ? "Async" : "")
        + "DisposableStack.prototype."
        + ((BuiltinCode) call.callee().code()).key();
  }

  boolean isAsync() {
    return async;
  }

  boolean isDisposed() {
    return resources == null;
  }

  /** The resources, for a method that a disposed stack refuses. */
  DisposeCapability pending(Arguments call) {
    if (resources == null) {
      throw Errors.referenceError(
          "Cannot call %s on an already-disposed DisposableStack", methodName(call));
    }
    return resources;
  }

  /** Marks it disposed, and hands over what it held. */
  DisposeCapability take() {
    DisposeCapability taken = resources == null ? new DisposeCapability() : resources;
    resources = null;
    return taken;
  }
}
