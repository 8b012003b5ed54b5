package org.ellipsisjs.builtins.promise;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.promise.PromiseCapability;
import org.ellipsisjs.runtime.promise.Promises;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-properties-of-the-promise-prototype-object */
final class PromisePrototype {
  private PromisePrototype() {}

  /** https://tc39.es/ecma262/#sec-promise.prototype.then */
  @Builtin(owner = Intrinsic.PROMISE_PROTOTYPE, name = "then", length = 2)
  static Object then(Object receiver, Object onFulfilled, Object onRejected) {
    if (!(receiver instanceof JsPromise promise)) {
      throw Errors.incompatibleReceiver("Promise.prototype.then", receiver);
    }
    PromiseCapability result =
        PromiseCapability.create(Constructors.speciesConstructor(promise, Intrinsic.PROMISE));
    Promises.performThen(promise, onFulfilled, onRejected, result);
    return result.promise();
  }

  /** https://tc39.es/ecma262/#sec-promise.prototype.catch */
  @Builtin(owner = Intrinsic.PROMISE_PROTOTYPE, name = "catch", length = 1)
  static Object recover(Object receiver, Object onRejected) {
    return Calls.invoke(receiver, Keys.THEN, Undefined.INSTANCE, onRejected);
  }

  /** https://tc39.es/ecma262/#sec-promise.prototype.finally */
  @Builtin(owner = Intrinsic.PROMISE_PROTOTYPE, name = "finally", length = 1)
  static Object always(Object receiver, Object onFinally) {
    if (!(receiver instanceof JsObject promise)) {
      throw Errors.typeError("Promise.prototype.finally called on a non-object");
    }
    JsObject constructor = Constructors.speciesConstructor(promise, Intrinsic.PROMISE);
    if (!Calls.isCallable(onFinally)) {
      return Calls.invoke(promise, Keys.THEN, onFinally, onFinally);
    }
    return Calls.invoke(
        promise,
        Keys.THEN,
        passThrough(constructor, onFinally, true),
        passThrough(constructor, onFinally, false));
  }

  /** A handler that waits for {@code onFinally}, and then settles as the promise did. */
  private static JsFunction passThrough(JsObject constructor, Object onFinally, boolean fulfilled) {
    return NativeClosure.create(
        "",
        1,
        call -> {
          Object outcome = call.get(0);
          JsObject waited =
              Promises.promiseResolve(constructor, Calls.call(onFinally, Undefined.INSTANCE));
          NativeClosure.Body restore =
              ignored -> {
                if (!fulfilled) {
                  throw new JsException(outcome);
                }
                return outcome;
              };
          return Calls.invoke(waited, Keys.THEN, NativeClosure.create("", 0, restore));
        });
  }

  /** https://tc39.es/ecma262/#sec-promise.prototype-%symbol.tostringtag% */
  @Builtin(owner = Intrinsic.PROMISE_PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "Promise";
  }
}
