package org.ellipsisjs.builtins.disposal;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.DisposeCapability;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.promise.Promises;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-disposablestack-objects, and the async form. */
final class DisposableStacks {
  private DisposableStacks() {}

  /** https://tc39.es/ecma262/#sec-disposablestack */
  @Builtin(owner = Intrinsic.DISPOSABLE_STACK, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget) {
    Constructors.requireNew(newTarget, "DisposableStack");
    return new ResourceStack(newTarget, false, new DisposeCapability());
  }

  /** https://tc39.es/ecma262/#sec-asyncdisposablestack */
  @Builtin(owner = Intrinsic.ASYNC_DISPOSABLE_STACK, kind = Builtin.Kind.CONSTRUCTOR)
  static Object constructAsync(Object newTarget) {
    Constructors.requireNew(newTarget, "AsyncDisposableStack");
    return new ResourceStack(newTarget, true, new DisposeCapability());
  }

  /**
   * https://tc39.es/ecma262/#sec-disposablestack.prototype.use
   * https://tc39.es/ecma262/#sec-asyncdisposablestack.prototype.use
   */
  @Builtin(owner = Intrinsic.DISPOSABLE_STACK_PROTOTYPE, name = "use", length = 1)
  @Builtin(owner = Intrinsic.ASYNC_DISPOSABLE_STACK_PROTOTYPE, name = "use", length = 1)
  static Object use(Object receiver, Object value, Arguments call) {
    ResourceStack stack = ResourceStack.receiverOf(call);
    stack.pending(call).add(value, stack.isAsync());
    return value;
  }

  /**
   * https://tc39.es/ecma262/#sec-disposablestack.prototype.adopt
   * https://tc39.es/ecma262/#sec-asyncdisposablestack.prototype.adopt
   */
  @Builtin(owner = Intrinsic.DISPOSABLE_STACK_PROTOTYPE, name = "adopt", length = 2)
  @Builtin(owner = Intrinsic.ASYNC_DISPOSABLE_STACK_PROTOTYPE, name = "adopt", length = 2)
  static Object adopt(Object receiver, Object value, Object onDispose, Arguments call) {
    ResourceStack stack = ResourceStack.receiverOf(call);
    stack.pending(call).addCallback(Calls.requireCallable(onDispose), stack.isAsync(), value);
    return value;
  }

  /**
   * https://tc39.es/ecma262/#sec-disposablestack.prototype.defer
   * https://tc39.es/ecma262/#sec-asyncdisposablestack.prototype.defer
   */
  @Builtin(owner = Intrinsic.DISPOSABLE_STACK_PROTOTYPE, name = "defer", length = 1)
  @Builtin(owner = Intrinsic.ASYNC_DISPOSABLE_STACK_PROTOTYPE, name = "defer", length = 1)
  static void defer(Object receiver, Object onDispose, Arguments call) {
    ResourceStack stack = ResourceStack.receiverOf(call);
    stack.pending(call).addCallback(Calls.requireCallable(onDispose), stack.isAsync());
  }

  /**
   * https://tc39.es/ecma262/#sec-disposablestack.prototype.move
   * https://tc39.es/ecma262/#sec-asyncdisposablestack.prototype.move
   */
  @Builtin(owner = Intrinsic.DISPOSABLE_STACK_PROTOTYPE, name = "move")
  @Builtin(owner = Intrinsic.ASYNC_DISPOSABLE_STACK_PROTOTYPE, name = "move")
  static Object move(Arguments call) {
    ResourceStack stack = ResourceStack.receiverOf(call);
    stack.pending(call);
    return new ResourceStack(Undefined.INSTANCE, stack.isAsync(), stack.take());
  }

  /**
   * https://tc39.es/ecma262/#sec-get-disposablestack.prototype.disposed
   * https://tc39.es/ecma262/#sec-get-asyncdisposablestack.prototype.disposed
   */
  @Builtin(
      owner = Intrinsic.DISPOSABLE_STACK_PROTOTYPE,
      name = "disposed",
      kind = Builtin.Kind.GETTER)
  @Builtin(
      owner = Intrinsic.ASYNC_DISPOSABLE_STACK_PROTOTYPE,
      name = "disposed",
      kind = Builtin.Kind.GETTER)
  static boolean disposed(Arguments call) {
    return ResourceStack.receiverOf(call).isDisposed();
  }

  /** https://tc39.es/ecma262/#sec-disposablestack.prototype.dispose */
  @Builtin(owner = Intrinsic.DISPOSABLE_STACK_PROTOTYPE, name = "dispose")
  static void dispose(Arguments call) {
    DisposeCapability resources = ResourceStack.receiverOf(call).take();
    resources.begin(null);
    // With nothing to await, one step disposes of everything.
    resources.step();
    resources.finish();
  }

  /** https://tc39.es/ecma262/#sec-asyncdisposablestack.prototype.disposeAsync */
  @Builtin(owner = Intrinsic.ASYNC_DISPOSABLE_STACK_PROTOTYPE, name = "disposeAsync")
  static Object disposeAsync(Arguments call) {
    DisposeCapability resources;
    try {
      resources = ResourceStack.receiverOf(call).take();
    } catch (JsException thrown) {
      return Promises.rejected(thrown.value());
    }
    JsPromise promise = JsPromise.create();
    resources.begin(null);
    continueDisposal(resources, promise);
    return promise;
  }

  private static void continueDisposal(DisposeCapability resources, JsPromise promise) {
    Object awaited = resources.step();
    if (awaited != null) {
      Promises.await(
          awaited,
          ignored -> continueDisposal(resources, promise),
          error -> {
            resources.rejected(error);
            continueDisposal(resources, promise);
          });
      return;
    }
    try {
      resources.finish();
      promise.resolve(Undefined.INSTANCE);
    } catch (JsException thrown) {
      promise.reject(thrown.value());
    }
  }

  /** https://tc39.es/ecma262/#sec-disposablestack.prototype-%symbol.dispose% */
  @Builtin(
      owner = Intrinsic.DISPOSABLE_STACK_PROTOTYPE,
      name = "@@dispose",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NOT_ENUMERABLE)
  static Object sameAsDispose(Object prototype) {
    return ((JsObject) prototype).get(Keys.of("dispose"));
  }

  /** https://tc39.es/ecma262/#sec-asyncdisposablestack.prototype-%symbol.asyncdispose% */
  @Builtin(
      owner = Intrinsic.ASYNC_DISPOSABLE_STACK_PROTOTYPE,
      name = "@@asyncDispose",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.NOT_ENUMERABLE)
  static Object sameAsDisposeAsync(Object prototype) {
    return ((JsObject) prototype).get(Keys.of("disposeAsync"));
  }

  /** https://tc39.es/ecma262/#sec-disposablestack.prototype-%symbol.tostringtag% */
  @Builtin(
      owner = Intrinsic.DISPOSABLE_STACK_PROTOTYPE,
      name = "@@toStringTag",
      kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "DisposableStack";
  }

  /** https://tc39.es/ecma262/#sec-asyncdisposablestack.prototype-%symbol.tostringtag% */
  @Builtin(
      owner = Intrinsic.ASYNC_DISPOSABLE_STACK_PROTOTYPE,
      name = "@@toStringTag",
      kind = Builtin.Kind.VALUE)
  static String asyncToStringTag() {
    return "AsyncDisposableStack";
  }
}
