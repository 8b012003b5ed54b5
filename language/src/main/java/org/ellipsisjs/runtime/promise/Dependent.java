package org.ellipsisjs.runtime.promise;

import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.error.TracedCall;
import org.ellipsisjs.runtime.object.JsObject;
import org.jspecify.annotations.Nullable;

/** What depends on a promise and settles another. A stack trace follows these to its awaiters. */
public interface Dependent {
  /** Null if it is not known. */
  @Nullable JsObject nextPromise();

  /** The function that it resumes, if it is an await. */
  default @Nullable Coroutine body() {
    return null;
  }

  /** Its line in a trace, if it is a combinator's. */
  default @Nullable TracedCall traced() {
    return null;
  }

  /** Null unless the function is a built-in closure that is one. */
  static @Nullable Dependent of(Object function) {
    return function instanceof JsFunction closure
            && closure.data() instanceof NativeClosure state
            && state.body() instanceof Dependent dependent
        ? dependent
        : null;
  }
}
