package org.ellipsisjs.builtins.iterator;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.coroutine.AsyncFromSyncIterator;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.promise.Promises;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;

/** %AsyncIteratorPrototype% and %AsyncFromSyncIteratorPrototype%. */
final class AsyncIteratorPrototypes {
  private AsyncIteratorPrototypes() {}

  /** https://tc39.es/ecma262/#sec-%asynciteratorprototype%-%symbol.asynciterator% */
  @Builtin(owner = Intrinsic.ASYNC_ITERATOR_PROTOTYPE, name = "@@asyncIterator")
  static Object asyncIterator(Object receiver) {
    return receiver;
  }

  /** https://tc39.es/ecma262/#sec-%asynciteratorprototype%-%symbol.asyncdispose% */
  @Builtin(owner = Intrinsic.ASYNC_ITERATOR_PROTOTYPE, name = "@@asyncDispose")
  static Object asyncDispose(Object receiver) {
    JsPromise promise = JsPromise.create();
    try {
      Object method = Operations.getMethod(receiver, Keys.RETURN);
      if (method == Undefined.INSTANCE) {
        promise.resolve(Undefined.INSTANCE);
      } else {
        Promises.performThen(
            Promises.resolved(Calls.call(method, receiver)),
            ignored -> promise.resolve(Undefined.INSTANCE),
            promise::reject);
      }
    } catch (JsException | StackOverflowError thrown) {
      promise.reject(Errors.thrownValue(thrown));
    }
    return promise;
  }

  /** https://tc39.es/ecma262/#sec-%asyncfromsynciteratorprototype%.next */
  @Builtin(owner = Intrinsic.ASYNC_FROM_SYNC_ITERATOR_PROTOTYPE, name = "next", length = 1)
  static Object next(Arguments call) {
    return forward(call, Coroutine.Resumption.NEXT);
  }

  /** https://tc39.es/ecma262/#sec-%asyncfromsynciteratorprototype%.return */
  @Builtin(owner = Intrinsic.ASYNC_FROM_SYNC_ITERATOR_PROTOTYPE, name = "return", length = 1)
  static Object finish(Arguments call) {
    return forward(call, Coroutine.Resumption.RETURN);
  }

  /** https://tc39.es/ecma262/#sec-%asyncfromsynciteratorprototype%.throw */
  @Builtin(owner = Intrinsic.ASYNC_FROM_SYNC_ITERATOR_PROTOTYPE, name = "throw", length = 1)
  static Object raise(Arguments call) {
    return forward(call, Coroutine.Resumption.THROW);
  }

  private static JsPromise forward(Arguments call, Coroutine.Resumption how) {
    return ((AsyncFromSyncIterator) call.receiver()).forward(how, call.from(0));
  }
}
