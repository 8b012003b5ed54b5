package org.ellipsisjs.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.realm.Agent;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a script's values, which may run its getters and traps, as one entry under its limits. An
 * ordinary entry would go on to run the event loop, with whatever timers a failed script has left.
 */
@ExportLibrary(InteropLibrary.class)
public final class Inspection implements TruffleObject {
  private static final class Finished extends AbstractTruffleException {
    private static final long serialVersionUID = 1;
  }

  private final Runnable reader;
  private @Nullable PolyglotException failure;

  private Inspection(Runnable reader) {
    this.reader = reader;
  }

  /** Throws what the reader, or entering the context, throws. */
  public static <T> T read(Context context, Supplier<T> reader) {
    List<T> read = new ArrayList<>(1);
    Inspection inspection = new Inspection(() -> read.add(reader.get()));
    try {
      context.asValue(inspection).executeVoid();
    } catch (PolyglotException ended) {
      if (read.isEmpty()) {
        throw Objects.requireNonNullElse(inspection.failure, ended);
      }
    }
    return read.get(0);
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
              try {
                reader.run();
              } catch (PolyglotException thrown) {
                failure = thrown;
              }
              throw new Finished();
            });
  }
}
