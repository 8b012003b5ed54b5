package org.ellipsisjs.builtins.promise;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.function.Consumer;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.promise.PromiseCapability;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;

/** The functions of {@code Promise} that take an iterable of promises. */
final class PromiseCombinators {
  private static final TruffleString RESOLVE = Keys.name("resolve");
  private static final TruffleString ERRORS = Keys.name("errors");
  private static final TruffleString STATUS = Keys.name("status");
  private static final TruffleString REASON = Keys.name("reason");
  private static final TruffleString FULFILLED = Keys.name("fulfilled");
  private static final TruffleString REJECTED = Keys.name("rejected");

  private PromiseCombinators() {}

  /** https://tc39.es/ecma262/#sec-promise.all */
  @Builtin(owner = Intrinsic.PROMISE, name = "all", length = 1)
  static Object all(Object constructor, Object iterable) {
    PromiseCapability result = PromiseCapability.create(constructor);
    Outcomes values = new Outcomes("all", result, result::resolve);
    return combine(
        constructor,
        iterable,
        result,
        next -> then(next, values.reserve().filler(value -> value), result.rejectFunction()),
        values::release);
  }

  /** https://tc39.es/ecma262/#sec-promise.allsettled */
  @Builtin(owner = Intrinsic.PROMISE, name = "allSettled", length = 1)
  static Object allSettled(Object constructor, Object iterable) {
    PromiseCapability result = PromiseCapability.create(constructor);
    Outcomes outcomes = new Outcomes("allSettled", result, result::resolve);
    return combine(
        constructor,
        iterable,
        result,
        next -> {
          Outcomes.Slot slot = outcomes.reserve();
          then(
              next,
              slot.filler(value -> outcome(FULFILLED, Keys.VALUE, value)),
              slot.filler(reason -> outcome(REJECTED, REASON, reason)));
        },
        outcomes::release);
  }

  /** https://tc39.es/ecma262/#sec-promise.any */
  @Builtin(owner = Intrinsic.PROMISE, name = "any", length = 1)
  static Object any(Object constructor, Object iterable) {
    PromiseCapability result = PromiseCapability.create(constructor);
    Outcomes errors = new Outcomes("any", result, all -> result.reject(aggregate(all).value()));
    return combine(
        constructor,
        iterable,
        result,
        next -> then(next, result.resolveFunction(), errors.reserve().filler(reason -> reason)),
        () -> {
          // Thrown, so that a reject function that itself throws is not called a second time.
          JsArray all = errors.countDown();
          if (all != null) {
            throw aggregate(all);
          }
        });
  }

  /** https://tc39.es/ecma262/#sec-promise.race */
  @Builtin(owner = Intrinsic.PROMISE, name = "race", length = 1)
  static Object race(Object constructor, Object iterable) {
    PromiseCapability result = PromiseCapability.create(constructor);
    return combine(
        constructor,
        iterable,
        result,
        next -> then(next, result.resolveFunction(), result.rejectFunction()),
        () -> {});
  }

  /** Makes each item a promise and subscribes to it; any error rejects the result. */
  private static JsObject combine(
      Object constructor,
      Object iterable,
      PromiseCapability result,
      Consumer<Object> subscribe,
      Runnable atEnd) {
    try {
      Object resolve = Operations.getV(constructor, RESOLVE);
      if (!Calls.isCallable(resolve)) {
        throw Errors.typeError("Promise resolve or reject function is not callable");
      }
      IteratorRecord.getIterator(iterable)
          .forEach(item -> subscribe.accept(Calls.call(resolve, constructor, item)));
      atEnd.run();
    } catch (JsException | StackOverflowError thrown) {
      result.reject(Errors.thrownValue(thrown));
    }
    return result.promise();
  }

  private static void then(Object promise, Object onFulfilled, Object onRejected) {
    Calls.invoke(promise, Keys.THEN, onFulfilled, onRejected);
  }

  private static JsObject outcome(TruffleString status, Object key, Object value) {
    JsObject outcome = PlainObject.create();
    outcome.define(STATUS, status, Attributes.ALL);
    outcome.define(key, value, Attributes.ALL);
    return outcome;
  }

  private static JsException aggregate(JsArray errors) {
    JsException thrown =
        Errors.create(Intrinsic.AGGREGATE_ERROR_PROTOTYPE, "All promises were rejected");
    ((JsObject) thrown.value()).define(ERRORS, errors, Attributes.NOT_ENUMERABLE);
    return thrown;
  }
}
