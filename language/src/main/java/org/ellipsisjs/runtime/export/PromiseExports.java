package org.ellipsisjs.runtime.export;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.concurrent.CompletableFuture;
import org.ellipsisjs.runtime.foreign.ForeignFutures;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.realm.Agent;

/** A promise also has the methods of a future, so that it can be used as a CompletionStage. */
@ExportLibrary(value = InteropLibrary.class, receiverType = JsObject.class)
final class PromiseExports extends ObjectExports {
  private static final String CONVERSION = "toCompletableFuture";

  private PromiseExports() {}

  /** The conversion needs no permission. The other methods are those that HostAccess allows. */
  @TruffleBoundary
  private static boolean isFutureMethod(JsObject promise, String name) {
    return !ObjectExports.isMemberReadable(promise, name)
        && (name.equals(CONVERSION)
            || InteropLibrary.getUncached()
                .isMemberInvocable(
                    Agent.current().env().asGuestValue(new CompletableFuture<>()), name));
  }

  @ExportMessage
  static boolean isMemberInvocable(JsObject promise, String name) {
    return ObjectExports.isMemberInvocable(promise, name) || isFutureMethod(promise, name);
  }

  @ExportMessage
  static boolean isMemberInsertable(JsObject promise, String name) {
    return ObjectExports.isMemberInsertable(promise, name) && !isFutureMethod(promise, name);
  }

  @ExportMessage
  @TruffleBoundary
  static Object invokeMember(JsObject promise, String name, Object[] arguments)
      throws UnknownIdentifierException,
          UnsupportedMessageException,
          UnsupportedTypeException,
          ArityException {
    if (!isFutureMethod(promise, name)) {
      return ObjectExports.invokeMember(promise, name, arguments);
    }
    Object future =
        Border.look(
            () ->
                Agent.current()
                    .env()
                    .asGuestValue(ForeignFutures.current().toFuture((JsPromise) promise)));
    return name.equals(CONVERSION)
        ? future
        : InteropLibrary.getUncached().invokeMember(future, name, arguments);
  }
}
