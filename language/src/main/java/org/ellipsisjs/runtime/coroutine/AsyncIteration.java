package org.ellipsisjs.runtime.coroutine;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;

/** The async half of https://tc39.es/ecma262/#sec-operations-on-iterator-objects. */
public final class AsyncIteration {
  private AsyncIteration() {}

  /** https://tc39.es/ecma262/#sec-getiterator, of the async kind. */
  @TruffleBoundary
  public static IteratorRecord getAsyncIterator(Object iterable) {
    Object method = Operations.getMethod(iterable, Symbol.ASYNC_ITERATOR);
    if (method != Undefined.INSTANCE) {
      if (!(Calls.call(method, iterable) instanceof JsObject iterator)) {
        throw Errors.typeError("Result of the Symbol.asyncIterator method is not an object");
      }
      return IteratorRecord.direct(iterator);
    }
    Object syncMethod = Operations.getMethod(iterable, Symbol.ITERATOR);
    if (syncMethod == Undefined.INSTANCE) {
      throw Errors.typeError("%s is not async iterable", Errors.quote(iterable));
    }
    return createAsyncFromSyncIterator(IteratorRecord.fromMethod(iterable, syncMethod));
  }

  /** https://tc39.es/ecma262/#sec-createasyncfromsynciterator */
  @TruffleBoundary
  public static IteratorRecord createAsyncFromSyncIterator(IteratorRecord sync) {
    return IteratorRecord.direct(new AsyncFromSyncIterator(sync));
  }
}
