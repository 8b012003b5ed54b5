package org.ellipsisjs.runtime.promise;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.function.Consumer;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-promise-abstract-operations */
public final class Promises {
  private Promises() {}

  /** https://tc39.es/ecma262/#sec-promise-resolve */
  @TruffleBoundary
  public static JsObject promiseResolve(Object constructor, Object value) {
    if (value instanceof JsPromise promise && promise.get(Keys.CONSTRUCTOR) == constructor) {
      return promise;
    }
    PromiseCapability capability = PromiseCapability.create(constructor);
    capability.resolve(value);
    return capability.promise();
  }

  /** PromiseResolve with the current realm's Promise. A {@code constructor} getter may throw. */
  @TruffleBoundary
  public static JsPromise resolved(Object value) {
    return (JsPromise) promiseResolve(Realm.current().intrinsic(Intrinsic.PROMISE), value);
  }

  @TruffleBoundary
  public static JsPromise rejected(Object reason) {
    JsPromise promise = JsPromise.create();
    promise.reject(reason);
    return promise;
  }

  /** https://tc39.es/ecma262/#sec-performpromisethen */
  @TruffleBoundary
  public static void performThen(
      JsPromise promise,
      Object onFulfilled,
      Object onRejected,
      @Nullable PromiseCapability result) {
    promise.react(new Handlers(onFulfilled, onRejected, result));
  }

  private record Handlers(Object onFulfilled, Object onRejected, @Nullable PromiseCapability result)
      implements Reaction {
    @Override
    public void settled(boolean fulfilled, Object value) {
      handle(fulfilled ? onFulfilled : onRejected, fulfilled, value, result);
    }

    /** That of a combinator comes first, since it also passes on a function that only settles. */
    @Override
    public @Nullable Dependent dependent() {
      Dependent onFailure = Dependent.of(onRejected);
      if (onFailure != null && onFailure.traced() != null) {
        return onFailure;
      }
      Dependent onSuccess = Dependent.of(onFulfilled);
      return onSuccess != null || result == null ? onSuccess : result::promise;
    }
  }

  /** PerformPromiseThen with handlers in Java, and no resulting promise. */
  @TruffleBoundary
  public static void performThen(
      JsPromise promise, Consumer<Object> onFulfilled, Consumer<Object> onRejected) {
    promise.react((fulfilled, value) -> (fulfilled ? onFulfilled : onRejected).accept(value));
  }

  /** https://tc39.es/ecma262/#sec-newpromisereactionjob */
  private static void handle(
      Object handler, boolean fulfilled, Object argument, @Nullable PromiseCapability result) {
    boolean normal = fulfilled;
    Object value = argument;
    if (Calls.isCallable(handler)) {
      try {
        value = Calls.call(handler, Undefined.INSTANCE, argument);
        normal = true;
      } catch (JsException | StackOverflowError thrown) {
        value = Errors.thrownValue(thrown);
        normal = false;
      }
    }
    if (result == null) {
      return;
    }
    if (normal) {
      result.resolve(value);
    } else {
      result.reject(value);
    }
  }

  /**
   * https://tc39.es/ecma262/#await. It never throws: if the value cannot be made a promise, {@code
   * onRejected} runs at once.
   */
  @TruffleBoundary
  public static void await(
      Object value, Consumer<Object> onFulfilled, Consumer<Object> onRejected) {
    JsPromise promise;
    try {
      promise = resolved(value);
    } catch (JsException | StackOverflowError thrown) {
      onRejected.accept(Errors.thrownValue(thrown));
      return;
    }
    performThen(promise, onFulfilled, onRejected);
  }

  /** The oldest rejected promise that still has no handler. Each is given only once. */
  @TruffleBoundary
  public static @Nullable JsPromise takeUnhandledRejection(Agent agent) {
    return UnhandledRejections.of(agent).take();
  }
}
