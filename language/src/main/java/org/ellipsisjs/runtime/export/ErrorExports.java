package org.ellipsisjs.runtime.export;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.ellipsisjs.runtime.error.JsError;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;

/** An Error is an exception, whether or not it has been thrown. */
@ExportLibrary(value = InteropLibrary.class, receiverType = JsObject.class)
final class ErrorExports extends ObjectExports {
  private ErrorExports() {}

  @ExportMessage(name = "isException")
  @ExportMessage(name = "hasExceptionMessage")
  static boolean isError(JsObject error) {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  static RuntimeException throwException(JsObject error) {
    throw new JsException(error);
  }

  @ExportMessage
  static ExceptionType getExceptionType(JsObject error) {
    return ExceptionType.RUNTIME_ERROR;
  }

  @ExportMessage
  static Object getExceptionMessage(JsObject error) {
    return ((JsError) error).summary();
  }
}
