package org.ellipsisjs.builtins.array;

import java.util.function.Consumer;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.coroutine.AsyncIteration;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.promise.Promises;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-array.fromasync: the state of one call, between its awaits. */
final class ArrayFromAsync {
  private final JsPromise promise = JsPromise.create();
  private final Object mapper;
  private final Object thisArgument;
  private long index;

  private ArrayFromAsync(Object mapper, Object thisArgument) {
    this.mapper = mapper;
    this.thisArgument = thisArgument;
  }

  /** https://tc39.es/ecma262/#sec-array.fromasync */
  @Builtin(owner = Intrinsic.ARRAY, name = "fromAsync", length = 1)
  static Object fromAsync(Object constructor, Object items, Object mapper, Object thisArgument) {
    ArrayFromAsync call = new ArrayFromAsync(mapper, thisArgument);
    attempt(() -> call.start(constructor, items), call.promise::reject);
    return call.promise;
  }

  private void start(Object constructor, Object items) {
    if (mapper != Undefined.INSTANCE) {
      Calls.requireCallable(mapper);
    }
    Object asyncMethod = Operations.getMethod(items, Symbol.ASYNC_ITERATOR);
    Object method =
        asyncMethod == Undefined.INSTANCE
            ? Operations.getMethod(items, Symbol.ITERATOR)
            : asyncMethod;
    boolean constructs = Calls.isConstructor(constructor);
    if (method != Undefined.INSTANCE) {
      JsObject result = constructs ? Calls.construct(constructor, constructor) : JsArray.of();
      IteratorRecord iterator = IteratorRecord.fromMethod(items, method);
      step(
          method == asyncMethod ? iterator : AsyncIteration.createAsyncFromSyncIterator(iterator),
          result);
      return;
    }
    JsObject source = Conversions.toObject(items);
    long length = Operations.lengthOfArrayLike(source);
    step(
        source,
        length,
        constructs
            ? Calls.construct(constructor, constructor, Numbers.of(length))
            : JsArray.create(length, Realm.current().intrinsic(Intrinsic.ARRAY_PROTOTYPE)));
  }

  private void step(IteratorRecord iterator, JsObject result) {
    await(
        Calls.call(iterator.nextMethod(), iterator.iterator()),
        next -> {
          JsObject step = IteratorRecord.requireResult(next);
          if (Conversions.toBoolean(step.get(Keys.DONE))) {
            finish(result);
          } else {
            add(
                result,
                step.get(Keys.VALUE),
                () -> step(iterator, result),
                error -> close(iterator, error));
          }
        },
        promise::reject);
  }

  private void step(JsObject source, long length, JsObject result) {
    if (index == length) {
      finish(result);
      return;
    }
    await(
        source.get(Keys.of(index)),
        value -> add(result, value, () -> step(source, length, result), promise::reject),
        promise::reject);
  }

  /** Maps and defines one value. Only an error in those two steps goes to {@code failed}. */
  private void add(JsObject result, Object value, Runnable next, Consumer<Object> failed) {
    Consumer<Object> define =
        mapped -> {
          Operations.createDataPropertyOrThrow(result, Keys.of(index++), mapped);
          attempt(next, promise::reject);
        };
    attempt(
        () -> {
          if (mapper == Undefined.INSTANCE) {
            define.accept(value);
          } else {
            await(Calls.call(mapper, thisArgument, value, Numbers.of(index)), define, failed);
          }
        },
        failed);
  }

  private void finish(JsObject result) {
    result.setOrThrow(Keys.LENGTH, Numbers.of(index));
    promise.resolve(result);
  }

  /** https://tc39.es/ecma262/#sec-asynciteratorclose, for a throw, which wins over any other. */
  private void close(IteratorRecord iterator, Object error) {
    Consumer<Object> reject = superseded -> promise.reject(error);
    attempt(
        () -> {
          Object method = Operations.getMethod(iterator.iterator(), Keys.RETURN);
          if (method == Undefined.INSTANCE) {
            promise.reject(error);
          } else {
            Promises.await(Calls.call(method, iterator.iterator()), reject, reject);
          }
        },
        reject);
  }

  private static void await(Object value, Consumer<Object> then, Consumer<Object> failed) {
    Promises.await(value, settled -> attempt(() -> then.accept(settled), failed), failed);
  }

  private static void attempt(Runnable steps, Consumer<Object> failed) {
    try {
      steps.run();
    } catch (JsException | StackOverflowError thrown) {
      failed.accept(Errors.thrownValue(thrown));
    }
  }
}
