package org.ellipsisjs.runtime.export;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.StopIterationException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.jspecify.annotations.Nullable;

/** A polyglot iterator. It must tell whether a value follows, so it reads one ahead. */
@ExportLibrary(InteropLibrary.class)
final class ExportedIterator implements TruffleObject {
  /** Gives null at the end. */
  interface Steps {
    @Nullable Object next();
  }

  private final Steps steps;
  private @Nullable Object ahead;
  private boolean done;

  ExportedIterator(Steps steps) {
    this.steps = steps;
  }

  @ExportMessage
  boolean isIterator() {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  boolean hasIteratorNextElement() {
    if (ahead == null && !done) {
      done = Border.test(this::readAhead);
    }
    return !done;
  }

  private boolean readAhead() {
    ahead = steps.next();
    return ahead == null;
  }

  @ExportMessage
  @TruffleBoundary
  Object getIteratorNextElement() throws StopIterationException {
    Object value = hasIteratorNextElement() ? ahead : null;
    if (value == null) {
      throw StopIterationException.create();
    }
    ahead = null;
    return Border.outward(value);
  }
}
