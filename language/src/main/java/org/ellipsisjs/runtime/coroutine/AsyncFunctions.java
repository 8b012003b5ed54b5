package org.ellipsisjs.runtime.coroutine;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.promise.PromiseCapability;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-async-functions-abstract-operations */
public final class AsyncFunctions {
  private AsyncFunctions() {}

  /** Runs the body up to its first await, and gives the promise of its result. */
  @TruffleBoundary
  public static JsPromise start(Coroutine body) {
    JsPromise promise = JsPromise.create();
    start(body, PromiseCapability.resolving(promise));
    return promise;
  }

  /** https://tc39.es/ecma262/#sec-asyncblockstart */
  @TruffleBoundary
  public static void start(Coroutine body, PromiseCapability capability) {
    new Driver(body, capability).advance(Coroutine.Resumption.NEXT, Undefined.INSTANCE);
  }

  private static final class Driver extends AsyncDriver {
    private final PromiseCapability capability;

    Driver(Coroutine body, PromiseCapability capability) {
      super(body);
      this.capability = capability;
    }

    @Override
    public JsObject nextPromise() {
      return capability.promise();
    }

    @Override
    public void settled(boolean fulfilled, Object value) {
      advance(afterAwait(fulfilled), value);
    }

    @Override
    void complete(boolean normal, Object value) {
      if (normal) {
        capability.resolve(value);
      } else {
        capability.reject(value);
      }
    }
  }
}
