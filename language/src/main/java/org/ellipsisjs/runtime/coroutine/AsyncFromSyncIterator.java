package org.ellipsisjs.runtime.coroutine;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.promise.Promises;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-async-from-sync-iterator-objects. No program ever sees one. */
public final class AsyncFromSyncIterator extends JsObject {
  private final IteratorRecord sync;

  AsyncFromSyncIterator(IteratorRecord sync) {
    super(Realm.current().intrinsic(Intrinsic.ASYNC_FROM_SYNC_ITERATOR_PROTOTYPE));
    this.sync = sync;
  }

  /** Calls the sync iterator's method with the arguments, of which there is at most one. */
  @TruffleBoundary
  public JsPromise forward(Coroutine.Resumption how, Object[] arguments) {
    JsPromise promise = JsPromise.create();
    try {
      Object method =
          switch (how) {
            case NEXT -> sync.nextMethod();
            case RETURN -> Operations.getMethod(sync.iterator(), Keys.RETURN);
            case THROW -> Operations.getMethod(sync.iterator(), Keys.THROW);
          };
      if (method != Undefined.INSTANCE || how == Coroutine.Resumption.NEXT) {
        JsObject result =
            IteratorRecord.requireResult(Calls.call(method, sync.iterator(), arguments));
        unwrap(result, promise, how != Coroutine.Resumption.RETURN);
      } else if (how == Coroutine.Resumption.RETURN) {
        Object value = arguments.length == 0 ? Undefined.INSTANCE : arguments[0];
        promise.resolve(IteratorRecord.createResult(value, true));
      } else {
        sync.close();
        throw Errors.typeError("The iterator does not provide a 'throw' method");
      }
    } catch (JsException | StackOverflowError thrown) {
      promise.reject(Errors.thrownValue(thrown));
    }
    return promise;
  }

  /** https://tc39.es/ecma262/#sec-asyncfromsynciteratorcontinuation */
  private void unwrap(JsObject result, JsPromise promise, boolean closeOnRejection) {
    boolean done = Conversions.toBoolean(result.get(Keys.DONE));
    Object value = result.get(Keys.VALUE);
    boolean closes = closeOnRejection && !done;
    JsPromise wrapper;
    try {
      wrapper = Promises.resolved(value);
    } catch (JsException thrown) {
      throw closes ? sync.closeAfter(thrown) : thrown;
    }
    wrapper.react(
        (fulfilled, outcome) -> {
          if (fulfilled) {
            promise.resolve(IteratorRecord.createResult(outcome, done));
          } else {
            promise.reject(closes ? sync.closeAfter(new JsException(outcome)).value() : outcome);
          }
        });
  }
}
