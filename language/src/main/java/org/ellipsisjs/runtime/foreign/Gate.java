package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.call.Tiers;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.LateEntry;
import org.ellipsisjs.runtime.value.Undefined;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;

/**
 * The short way into a context from Java: no {@code Value}, and no call target. A failure still
 * leaves through the polyglot API, so it is the {@code PolyglotException} that the long way would
 * give.
 *
 * @param context keeps the context from being closed as garbage
 * @param entersLate whether an entry may be a {@link LateEntry}
 */
public record Gate(Agent agent, Context context, TruffleContext inner, boolean entersLate) {
  /** Executing it runs Java code in the context, where the polyglot API sees what that throws. */
  @ExportLibrary(InteropLibrary.class)
  static final class Visit implements TruffleObject {
    private final Runnable code;

    Visit(Runnable code) {
      this.code = code;
    }

    @ExportMessage
    boolean isExecutable() {
      return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object execute(Object[] arguments) {
      code.run();
      return Undefined.INSTANCE;
    }
  }

  /** The language has been initialised in the context. */
  public static Gate of(Context context) {
    List<Agent> found = new ArrayList<>(1);
    context.asValue(new Visit(() -> found.add(Agent.current()))).executeVoid();
    return new Gate(found.get(0), context, found.get(0).env().getContext(), false);
  }

  public static Gate open(Context context, String language) {
    context.initialize(language);
    return of(context);
  }

  /** For a thread that is in the agent's context. */
  public static Gate current(Agent agent) {
    TruffleContext inner = agent.env().getContext();
    return new Gate(agent, Context.getCurrent(), inner, false);
  }

  /** Unless the context is {@code cancellable}, loops and calls of Java run without it too. */
  public Gate enteringLate(boolean cancellable) {
    Tiers tiers = agent.shared().tiers();
    if (tiers != null && cancellable) {
      tiers.noteCancellableLateEntries();
    }
    return new Gate(agent, context, inner, tiers != null && agent.limiter() == null);
  }

  /** Whether the thread is within an entry, and can call the script with no further ado. */
  boolean isPassed() {
    return agent.lock().isHeld() && agent.limiter() == null && inner.isEntered();
  }

  /** Runs the code as one entry, under the limits and with the event loop after it. */
  public <T extends @Nullable Object> T run(Supplier<T> code) {
    LateEntry thread = entersLate && !inner.isClosed() ? LateEntry.ofThread() : null;
    return thread != null && agent.lock().tryEnter() ? runLate(thread, code) : runEntered(code);
  }

  private <T extends @Nullable Object> T runLate(LateEntry thread, Supplier<T> code) {
    try {
      return agent.runLate(thread, code);
    } catch (RuntimeException | Error failure) {
      throw outward(failure);
    } finally {
      agent.lock().leave();
    }
  }

  private <T extends @Nullable Object> T runEntered(Supplier<T> code) {
    boolean enters = !inner.isEntered();
    Object previous = enters ? enter() : null;
    try {
      if (entersLate) {
        LateEntry.allowOnThisThread();
      }
      return agent.runEntry(code);
    } catch (RuntimeException | Error failure) {
      throw outward(failure);
    } finally {
      if (enters) {
        inner.leave(null, previous);
      }
    }
  }

  private @Nullable Object enter() {
    try {
      return inner.enter(null);
    } catch (RuntimeException | Error closed) {
      throw outward(closed);
    }
  }

  private RuntimeException outward(Throwable failure) {
    if (failure instanceof PolyglotException translated) {
      return translated;
    }
    context
        .asValue(
            new Visit(
                () -> {
                  throw ForeignErrors.<RuntimeException>disguised(failure);
                }))
        .executeVoid();
    return new IllegalStateException(failure);
  }
}
