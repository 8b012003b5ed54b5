package org.ellipsisjs.builtins.promise;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.promise.PromiseCapability;
import org.ellipsisjs.runtime.promise.Promises;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-promise-constructor, but for the functions that take many. */
final class PromiseConstructor {
  private static final TruffleString PROMISE = Keys.name("promise");
  private static final TruffleString RESOLVE = Keys.name("resolve");
  private static final TruffleString REJECT = Keys.name("reject");

  private PromiseConstructor() {}

  /** https://tc39.es/ecma262/#sec-promise-executor */
  @Builtin(owner = Intrinsic.PROMISE, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object executor) {
    if (newTarget == Undefined.INSTANCE) {
      throw Errors.typeError("Promise constructor cannot be invoked without 'new'");
    }
    if (!Calls.isCallable(executor)) {
      throw Errors.typeError("Promise resolver %s is not a function", executor);
    }
    JsPromise promise =
        new JsPromise(
            Constructors.getPrototypeFromConstructor(newTarget, Intrinsic.PROMISE_PROTOTYPE));
    PromiseCapability.resolving(promise).runExecutor(executor, Undefined.INSTANCE);
    return promise;
  }

  /** https://tc39.es/ecma262/#sec-promise.resolve */
  @Builtin(owner = Intrinsic.PROMISE, name = "resolve", length = 1)
  static Object resolve(Object constructor, Object value) {
    if (!(constructor instanceof JsObject)) {
      throw Errors.typeError("PromiseResolve called on non-object");
    }
    return Promises.promiseResolve(constructor, value);
  }

  /** https://tc39.es/ecma262/#sec-promise.reject */
  @Builtin(owner = Intrinsic.PROMISE, name = "reject", length = 1)
  static Object reject(Object constructor, Object reason) {
    PromiseCapability capability = PromiseCapability.create(constructor);
    capability.reject(reason);
    return capability.promise();
  }

  /** https://tc39.es/ecma262/#sec-promise.withResolvers */
  @Builtin(owner = Intrinsic.PROMISE, name = "withResolvers")
  static Object withResolvers(Object constructor) {
    PromiseCapability capability = PromiseCapability.create(constructor);
    JsObject result = PlainObject.create();
    result.define(PROMISE, capability.promise(), Attributes.ALL);
    result.define(RESOLVE, capability.resolveFunction(), Attributes.ALL);
    result.define(REJECT, capability.rejectFunction(), Attributes.ALL);
    return result;
  }

  /** https://tc39.es/ecma262/#sec-promise.try */
  @Builtin(owner = Intrinsic.PROMISE, name = "try", length = 1)
  static Object attempt(Object constructor, Object callback, Arguments call) {
    PromiseCapability capability = PromiseCapability.create(constructor);
    Object value;
    try {
      value = Calls.call(callback, Undefined.INSTANCE, call.from(1));
    } catch (JsException | StackOverflowError thrown) {
      capability.reject(Errors.thrownValue(thrown));
      return capability.promise();
    }
    capability.resolve(value);
    return capability.promise();
  }

  /** https://tc39.es/ecma262/#sec-get-promise-%symbol.species% */
  @Builtin(owner = Intrinsic.PROMISE, name = "@@species", kind = Builtin.Kind.GETTER)
  static Object species(Object receiver) {
    return receiver;
  }
}
