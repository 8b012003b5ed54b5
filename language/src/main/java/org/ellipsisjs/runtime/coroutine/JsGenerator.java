package org.ellipsisjs.runtime.coroutine;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-generator-objects */
public final class JsGenerator extends JsObject {
  private final Coroutine coroutine;

  public JsGenerator(JsObject prototype, Coroutine coroutine) {
    super(prototype);
    this.coroutine = coroutine;
  }

  public Coroutine coroutine() {
    return coroutine;
  }

  /** Whether a {@code next} would run the body. */
  public boolean isSuspended() {
    return coroutine.state() != Coroutine.State.RUNNING
        && coroutine.state() != Coroutine.State.DONE;
  }

  /** GeneratorResume and GeneratorResumeAbrupt; gives the result object. */
  @TruffleBoundary
  public Object resume(Coroutine.Resumption how, Object sent) {
    if (coroutine.state() == Coroutine.State.RUNNING) {
      throw Errors.typeError("Generator is already running");
    }
    if (coroutine.state() == Coroutine.State.START && how != Coroutine.Resumption.NEXT) {
      coroutine.finish();
    }
    if (coroutine.state() == Coroutine.State.DONE) {
      return switch (how) {
        case NEXT -> IteratorRecord.createResult(Undefined.INSTANCE, true);
        case RETURN -> IteratorRecord.createResult(sent, true);
        case THROW -> throw new JsException(sent);
      };
    }
    Object value;
    try {
      value = coroutine.resume(how, sent);
    } catch (StackOverflowError overflow) {
      // The stack may have run out before the body was entered.
      coroutine.finish();
      throw overflow;
    }
    return coroutine.state() == Coroutine.State.DELEGATE
        ? value
        : IteratorRecord.createResult(value, coroutine.state() == Coroutine.State.DONE);
  }
}
