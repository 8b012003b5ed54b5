package org.ellipsisjs.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.realm.Agent;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;

/**
 * Reads from a context that is about to be closed. An ordinary entry would go on to run the event
 * loop, with whatever timers the failed script has left.
 */
@ExportLibrary(InteropLibrary.class)
public final class LastLook implements TruffleObject {
  private static final class Finished extends AbstractTruffleException {
    private static final long serialVersionUID = 1;
  }

  private final Runnable reader;

  private LastLook(Runnable reader) {
    this.reader = reader;
  }

  /** Empty if the reader failed, or the context can no longer be entered. */
  public static <T> Optional<T> take(Context context, Supplier<T> reader) {
    List<T> read = new ArrayList<>(1);
    try {
      context.asValue(new LastLook(() -> read.add(reader.get()))).executeVoid();
    } catch (PolyglotException | IllegalStateException ended) {
      return read.stream().findFirst();
    }
    return Optional.empty();
  }

  @ExportMessage
  boolean isExecutable() {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  Object execute(Object[] arguments) {
    return Agent.current()
        .runFromHost(
            () -> {
              reader.run();
              throw new Finished();
            });
  }
}
