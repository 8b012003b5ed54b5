package org.ellipsisjs.runtime.operation;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.promise.Promises;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * https://tc39.es/ecma262/#sec-disposableresource-records. DisposeResources is cut into steps, so
 * that the caller can await between them: {@link #begin}, {@link #step} until it gives null, then
 * {@link #finish}.
 */
public final class DisposeCapability {
  private static final TruffleString ERROR = Keys.name("error");
  private static final TruffleString SUPPRESSED = Keys.name("suppressed");

  private enum Hint {
    SYNC,
    ASYNC,
    /** An async resource that has only {@code Symbol.dispose}, whose result is not awaited. */
    ASYNC_FROM_SYNC
  }

  private record Resource(
      Object value, Object method, Object[] arguments, Hint hint, @Nullable Resource below) {}

  private @Nullable Resource top;
  private @Nullable Object pendingError;
  private boolean needsAwait;
  private boolean hasAwaited;

  /** https://tc39.es/ecma262/#sec-adddisposableresource */
  @TruffleBoundary
  public void add(Object value, boolean async) {
    if (Null.isNullish(value)) {
      if (async) {
        push(value, Undefined.INSTANCE, Hint.ASYNC);
      }
      return;
    }
    if (!(value instanceof JsObject)) {
      throw Errors.typeError("An object is expected with `using` declarations");
    }
    Object method = async ? Operations.getMethod(value, Symbol.ASYNC_DISPOSE) : Undefined.INSTANCE;
    if (method != Undefined.INSTANCE) {
      push(value, method, Hint.ASYNC);
      return;
    }
    method = Operations.getMethod(value, Symbol.DISPOSE);
    if (method == Undefined.INSTANCE) {
      throw Errors.notAFunction(async ? Symbol.ASYNC_DISPOSE : Symbol.DISPOSE);
    }
    push(value, method, async ? Hint.ASYNC_FROM_SYNC : Hint.SYNC);
  }

  /** Adds a function that is to be called with these arguments. */
  @TruffleBoundary
  public void addCallback(JsObject callback, boolean async, Object... arguments) {
    push(Undefined.INSTANCE, callback, async ? Hint.ASYNC : Hint.SYNC, arguments);
  }

  private void push(Object value, Object method, Hint hint, Object... arguments) {
    top = new Resource(value, method, arguments, hint, top);
  }

  /** Starts the disposal, after a block that threw this value or with null did not throw. */
  public void begin(@Nullable Object thrownValue) {
    pendingError = thrownValue;
    needsAwait = false;
    hasAwaited = false;
  }

  /** Disposes of resources until there is a value to await, and gives it; null when finished. */
  @TruffleBoundary
  public @Nullable Object step() {
    while (true) {
      Resource resource = top;
      if (needsAwait && !hasAwaited && (resource == null || resource.hint() == Hint.SYNC)) {
        needsAwait = false;
        return Undefined.INSTANCE;
      }
      if (resource == null) {
        return null;
      }
      top = resource.below();
      Object awaited = dispose(resource);
      if (awaited != null) {
        hasAwaited = true;
        return awaited;
      }
    }
  }

  private @Nullable Object dispose(Resource resource) {
    if (resource.method() == Undefined.INSTANCE) {
      needsAwait = true;
      return null;
    }
    try {
      Object result = Calls.call(resource.method(), resource.value(), resource.arguments());
      return switch (resource.hint()) {
        case SYNC -> null;
        case ASYNC -> result;
        case ASYNC_FROM_SYNC -> Undefined.INSTANCE;
      };
    } catch (JsException | StackOverflowError thrown) {
      if (resource.hint() == Hint.ASYNC_FROM_SYNC) {
        return Promises.rejected(Errors.thrownValue(thrown));
      }
      rejected(Errors.thrownValue(thrown));
      return null;
    }
  }

  /** Records that awaiting the last step's value threw. */
  @TruffleBoundary
  public void rejected(Object error) {
    if (pendingError == null) {
      pendingError = error;
      return;
    }
    JsObject both =
        (JsObject)
            Errors.create(
                    Intrinsic.SUPPRESSED_ERROR_PROTOTYPE, "An error was suppressed during disposal")
                .value();
    both.define(ERROR, error, Attributes.NOT_ENUMERABLE);
    both.define(SUPPRESSED, pendingError, Attributes.NOT_ENUMERABLE);
    pendingError = both;
  }

  /** Throws the pending error, if there is one. */
  @TruffleBoundary
  public void finish() {
    Object error = pendingError;
    pendingError = null;
    if (error != null) {
      throw new JsException(error);
    }
  }
}
