package org.ellipsisjs.runtime.promise;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-promisecapability-records */
public abstract class PromiseCapability {
  private PromiseCapability() {}

  /** For a new promise of the current realm. */
  @TruffleBoundary
  public static PromiseCapability create() {
    return resolving(JsPromise.create());
  }

  /** https://tc39.es/ecma262/#sec-newpromisecapability */
  @TruffleBoundary
  public static PromiseCapability create(Object constructor) {
    Realm realm = Realm.current();
    return constructor == realm.intrinsic(Intrinsic.PROMISE) && realm.agent().shared().fastPaths()
        ? create()
        : new Constructed(constructor);
  }

  /** https://tc39.es/ecma262/#sec-createresolvingfunctions */
  public static PromiseCapability resolving(JsPromise promise) {
    return new Direct(promise);
  }

  public abstract JsObject promise();

  /** Gives what the resolve function returns. */
  public abstract Object resolve(Object value);

  /** Gives what the reject function returns. */
  public abstract Object reject(Object reason);

  public abstract Object resolveFunction();

  public abstract Object rejectFunction();

  /** Passes the two functions to an executor or a {@code then}, and rejects if that throws. */
  @TruffleBoundary
  public final void runExecutor(Object executor, Object receiver) {
    try {
      Calls.call(executor, receiver, resolveFunction(), rejectFunction());
    } catch (JsException | StackOverflowError thrown) {
      reject(Errors.thrownValue(thrown));
    }
  }

  /** Acts on the promise itself, and creates the functions only if a program is to see them. */
  private static final class Direct extends PromiseCapability
      implements NativeClosure.Body, Dependent {
    private final JsPromise promise;
    private boolean alreadyResolved;
    private @Nullable Object resolveFunction;
    private @Nullable Object rejectFunction;

    Direct(JsPromise promise) {
      this.promise = promise;
    }

    @Override
    public JsObject promise() {
      return promise;
    }

    @Override
    public Object resolve(Object value) {
      if (!alreadyResolved) {
        alreadyResolved = true;
        promise.resolve(value);
      }
      return Undefined.INSTANCE;
    }

    @Override
    public Object reject(Object reason) {
      if (!alreadyResolved) {
        alreadyResolved = true;
        promise.reject(reason);
      }
      return Undefined.INSTANCE;
    }

    @Override
    @TruffleBoundary
    public Object resolveFunction() {
      if (resolveFunction == null) {
        resolveFunction = NativeClosure.create("", 1, this);
      }
      return resolveFunction;
    }

    /** The body of the resolve function. */
    @Override
    public Object call(Arguments arguments) {
      return resolve(arguments.get(0));
    }

    @Override
    public JsObject nextPromise() {
      return promise;
    }

    @Override
    @TruffleBoundary
    public Object rejectFunction() {
      if (rejectFunction == null) {
        rejectFunction = NativeClosure.create("", 1, call -> reject(call.get(0)));
      }
      return rejectFunction;
    }
  }

  /** Calls the functions that an arbitrary constructor handed to its executor. */
  private static final class Constructed extends PromiseCapability {
    private final JsObject promise;
    private Object resolveFunction = Undefined.INSTANCE;
    private Object rejectFunction = Undefined.INSTANCE;

    Constructed(Object constructor) {
      promise = Calls.construct(constructor, constructor, NativeClosure.create("", 2, this::take));
      if (!Calls.isCallable(resolveFunction) || !Calls.isCallable(rejectFunction)) {
        throw Errors.typeError("Promise resolve or reject function is not callable");
      }
    }

    private Object take(Arguments call) {
      if (resolveFunction != Undefined.INSTANCE || rejectFunction != Undefined.INSTANCE) {
        throw Errors.typeError(
            "Promise executor has already been invoked with non-undefined arguments");
      }
      resolveFunction = call.get(0);
      rejectFunction = call.get(1);
      return Undefined.INSTANCE;
    }

    @Override
    public JsObject promise() {
      return promise;
    }

    @Override
    public Object resolve(Object value) {
      return Calls.call(resolveFunction, Undefined.INSTANCE, value);
    }

    @Override
    public Object reject(Object reason) {
      return Calls.call(rejectFunction, Undefined.INSTANCE, reason);
    }

    @Override
    public Object resolveFunction() {
      return resolveFunction;
    }

    @Override
    public Object rejectFunction() {
      return rejectFunction;
    }
  }
}
