package org.ellipsisjs.runtime.coroutine;

import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.promise.Dependent;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.promise.Promises;
import org.ellipsisjs.runtime.promise.Reaction;

/** Carries a body across its awaits, to the next point where it yields, returns or throws. */
abstract class AsyncDriver implements Reaction, Dependent {
  final Coroutine coroutine;

  AsyncDriver(Coroutine coroutine) {
    this.coroutine = coroutine;
  }

  /** The body has yielded or returned the value, or if not {@code normal} thrown it. */
  abstract void complete(boolean normal, Object value);

  /** Runs the body; false if it now awaits, so that {@link #complete} comes in a later job. */
  final boolean advance(Coroutine.Resumption how, Object sent) {
    Coroutine.Resumption resumption = how;
    Object value = sent;
    while (true) {
      try {
        value = coroutine.resume(resumption, value);
      } catch (JsException | StackOverflowError thrown) {
        coroutine.finish();
        complete(false, Errors.thrownValue(thrown));
        return true;
      }
      if (coroutine.state() != Coroutine.State.AWAIT) {
        complete(true, value);
        return true;
      }
      try {
        Promises.resolved(value).react(this);
        return false;
      } catch (JsException | StackOverflowError thrown) {
        if (thrown instanceof StackOverflowError && value instanceof JsPromise awaited) {
          // The program did await it, so its rejection is not to be reported as unhandled.
          awaited.markHandled();
        }
        resumption = Coroutine.Resumption.THROW;
        value = Errors.thrownValue(thrown);
      }
    }
  }

  @Override
  public final Dependent dependent() {
    return this;
  }

  @Override
  public final Coroutine body() {
    return coroutine;
  }

  static Coroutine.Resumption afterAwait(boolean fulfilled) {
    return fulfilled ? Coroutine.Resumption.NEXT : Coroutine.Resumption.THROW;
  }
}
