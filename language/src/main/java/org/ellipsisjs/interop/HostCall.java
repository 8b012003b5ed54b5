package org.ellipsisjs.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.export.Border;
import org.ellipsisjs.runtime.foreign.ForeignErrors;
import org.ellipsisjs.runtime.foreign.ForeignFutures;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.promise.Promises;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * A whole call from the embedding API as one entry, so that one set of limits covers it: copying
 * the arguments, the call, the wait for a promise, and reading the outcome. Executing it takes the
 * holder of the export and its name; without a name, the holder is the function.
 */
@ExportLibrary(InteropLibrary.class)
public final class HostCall implements TruffleObject {
  private final @Nullable Object[] arguments;
  private final BiConsumer<Boolean, Value> outcome;
  private @Nullable RuntimeException refusal;

  /** {@code outcome} learns whether the call returned, and what it returned or threw. */
  public HostCall(@Nullable Object[] arguments, BiConsumer<Boolean, Value> outcome) {
    this.arguments = arguments;
    this.outcome = outcome;
  }

  /** What went wrong with the arguments, if that kept the call from being made. */
  public @Nullable RuntimeException refusal() {
    return refusal;
  }

  @ExportMessage
  boolean isExecutable() {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  Object execute(Object[] target) {
    return Agent.current()
        .runFromHost(
            () -> {
              perform(target[0], target.length > 1 ? target[1].toString() : null);
              return Undefined.INSTANCE;
            });
  }

  private void perform(Object holder, @Nullable String name) {
    Object[] copies = new Object[arguments.length];
    try {
      Arrays.setAll(copies, index -> JavaData.copy(arguments[index]));
    } catch (AbstractTruffleException stopped) {
      throw stopped;
    } catch (RuntimeException unfit) {
      refusal = unfit;
      return;
    }
    Object result;
    try {
      result = call(holder, name, copies);
      if (result instanceof JsObject object
          && !(result instanceof JsPromise)
          && Calls.isCallable(object.get(Keys.THEN))) {
        result = Promises.resolved(result);
      }
    } catch (JsException | StackOverflowError thrown) {
      report(false, Errors.thrownValue(thrown));
      return;
    }
    if (result instanceof JsPromise promise) {
      promise.react(this::report);
      ForeignFutures.awaitCallbacks(promise);
      if (promise.state() == JsPromise.State.PENDING) {
        throw Errors.create(
            Intrinsic.ERROR_PROTOTYPE, "The promise that the call returned can never be settled");
      }
    } else {
      report(true, result);
    }
  }

  /** An export that is not a function is its own result, if there are no arguments. */
  private static Object call(Object holder, @Nullable String name, Object[] arguments) {
    Object function = holder;
    if (name != null) {
      function =
          holder instanceof JsObject object
              ? object.get(Keys.of(name))
              : ForeignValues.importValue(
                  ForeignErrors.guard(
                      "read", name, () -> InteropLibrary.getUncached().readMember(holder, name)));
    }
    if (Calls.isCallable(function)) {
      Object receiver = name != null && holder instanceof JsObject ? holder : Undefined.INSTANCE;
      return Calls.call(function, receiver, arguments);
    } else if (arguments.length > 0) {
      throw Errors.typeError("%s is not a function", String.valueOf(name));
    }
    return function;
  }

  private void report(boolean returned, Object value) {
    outcome.accept(returned, Value.asValue(Border.outward(value)));
  }
}
