package org.ellipsisjs.embed;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.export.Border;
import org.ellipsisjs.runtime.foreign.ForeignFutures;
import org.ellipsisjs.runtime.foreign.HostCalls;
import org.ellipsisjs.runtime.foreign.JavaType;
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
 * A whole call of an export as one entry, so that one set of limits covers it: copying the
 * arguments, the call, the wait for a promise, and copying the result. It leaves one of three
 * outcomes.
 */
public final class ScriptCall implements Supplier<ScriptCall> {
  /** What an export is read from, and the {@code this} of a call. */
  public record Target(String name, Supplier<Object> value, Object receiver) {}

  private final Agent agent;
  private final DataTypes types;
  private final Target target;
  private final JavaType type;
  private final @Nullable Object[] arguments;
  private final Function<Value, RuntimeException> failures;

  public @Nullable Object result;

  /** What was wrong with the arguments, or what the script threw. */
  public @Nullable RuntimeException failure;

  /** What was wrong with the result. */
  public @Nullable Mismatch mismatch;

  /** The last makes a Java exception of a thrown value. */
  public ScriptCall(
      Agent agent,
      DataTypes types,
      Target target,
      JavaType type,
      @Nullable Object[] arguments,
      Function<Value, RuntimeException> failures) {
    this.agent = agent;
    this.types = types;
    this.target = target;
    this.type = type;
    this.arguments = arguments;
    this.failures = failures;
  }

  @Override
  public ScriptCall get() {
    Object value;
    try {
      value = call();
      if (value instanceof JsObject object
          && !(value instanceof JsPromise)
          && Calls.isCallable(Results.read(object, Keys.THEN))) {
        value = Promises.resolved(value);
      }
    } catch (JsException | StackOverflowError thrown) {
      report(false, Errors.thrownValue(thrown));
      return this;
    }
    if (value instanceof JsPromise promise) {
      await(promise);
    } else if (value != null) {
      report(true, value);
    }
    return this;
  }

  /** An export that is not a function is its own result, if there are no arguments. */
  private @Nullable Object call() {
    Object function = target.value.get();
    if (!Calls.isCallable(function)) {
      if (arguments.length > 0) {
        throw Errors.typeError("%s is not a function", target.name);
      }
      return function;
    }
    Object[] frame =
        FrameLayout.allocate(function, target.receiver, Undefined.INSTANCE, arguments.length);
    for (int i = 0; i < arguments.length; i++) {
      try {
        frame[FrameLayout.FIRST_ARGUMENT + i] = JavaData.copy(arguments[i], types, agent);
      } catch (AbstractTruffleException stopped) {
        throw stopped;
      } catch (Mismatch unfit) {
        failure =
            new IllegalArgumentException(
                "Cannot call " + target.name + ": " + unfit.about("argument " + (i + 1)),
                unfit.getCause());
        return null;
      } catch (RuntimeException unreadable) {
        failure = unreadable;
        return null;
      }
    }
    return HostCalls.invoke(agent, (JsObject) function, frame);
  }

  private void await(JsPromise promise) {
    agent.ensureEntered();
    promise.react(this::report);
    ForeignFutures.awaitCallbacks(promise);
    if (promise.state() == JsPromise.State.PENDING) {
      throw Errors.create(
          Intrinsic.ERROR_PROTOTYPE, "The promise that the call returned can never be settled");
    }
  }

  private void report(boolean returned, Object value) {
    if (!returned) {
      failure = failures.apply(Border.toValue(value));
      return;
    }
    try {
      result = Results.copy(value, type, types);
    } catch (Mismatch unfit) {
      mismatch = unfit;
    } catch (JsException fromGetter) {
      report(false, fromGetter.value());
    }
  }
}
