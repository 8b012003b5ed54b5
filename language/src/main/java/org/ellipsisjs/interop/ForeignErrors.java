package org.ellipsisjs.interop;

import static org.ellipsisjs.interop.ForeignValues.INTEROP;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;

/** Makes the failures of foreign code into errors that a program can catch. */
final class ForeignErrors {
  private static final TruffleString CAUSE = Strings.of("cause");

  /** Some interop messages. */
  interface Action<T> {
    T perform() throws InteropException;
  }

  private ForeignErrors() {}

  /** The verb completes "Cannot ... a foreign object". */
  static <T> T guard(String verb, Action<T> action) {
    try {
      return action.perform();
    } catch (InteropException refused) {
      throw Errors.typeError(
          "Cannot %s a foreign object: %s", verb, String.valueOf(refused.getMessage()));
    } catch (JsException own) {
      throw own;
    } catch (AbstractTruffleException thrown) {
      throw isCatchable(thrown) ? toError(thrown) : thrown;
    }
  }

  /** An exit or an interruption must pass every handler. */
  private static boolean isCatchable(AbstractTruffleException thrown) {
    try {
      ExceptionType type = INTEROP.getExceptionType(thrown);
      return type == ExceptionType.RUNTIME_ERROR || type == ExceptionType.PARSE_ERROR;
    } catch (UnsupportedMessageException e) {
      throw CompilerDirectives.shouldNotReachHere(e);
    }
  }

  private static JsException toError(AbstractTruffleException thrown) {
    TruffleLanguage.Env env = Agent.current().env();
    String message =
        env.isHostException(thrown)
            ? env.asHostException(thrown).toString()
            : String.valueOf(thrown.getMessage());
    JsException error = Errors.create(Intrinsic.ERROR_PROTOTYPE, "%s", message);
    ((JsObject) error.value())
        .define(CAUSE, ForeignValues.importValue(thrown), Attributes.NOT_ENUMERABLE);
    return error;
  }
}
