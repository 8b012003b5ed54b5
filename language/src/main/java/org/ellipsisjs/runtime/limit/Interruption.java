package org.ellipsisjs.runtime.limit;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;

/** Ends a call whose thread has been interrupted. No handler of the script sees it. */
@ExportLibrary(InteropLibrary.class)
public final class Interruption extends AbstractTruffleException {
  public static final String MESSAGE = "The thread was interrupted";

  private static final long serialVersionUID = 1;

  /** It sets the flag again, which a wait has cleared. */
  public Interruption() {
    super(MESSAGE);
    Thread.currentThread().interrupt();
  }

  /** TRegex looks at the flag itself, clears it, and throws an exception of its own. */
  public static boolean isKindOf(AbstractTruffleException thrown) {
    try {
      return InteropLibrary.getUncached().getExceptionType(thrown) == ExceptionType.INTERRUPT;
    } catch (UnsupportedMessageException noException) {
      return false;
    }
  }

  @ExportMessage
  ExceptionType getExceptionType() {
    return ExceptionType.INTERRUPT;
  }
}
