package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.call.Tiers;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.LateEntry;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.runtime.value.Undefined;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;

/**
 * The short way into a context from Java: no {@code Value}, and no call target. A failure still
 * leaves through the polyglot API, so it is the {@code PolyglotException} that the long way would
 * give.
 */
public final class Gate {
  /** The general paths that cost about as much outside the context as it would to enter. */
  private static final int GRACE = 24;

  /** The same for one that has yet to be made. */
  private static final int GRACE_WITHOUT_CONTEXT = 4_000;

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

  /** Holding the first keeps the context from being closed as garbage. */
  private record Opened(Context context, TruffleContext inner) {}

  private final Agent agent;
  private @Nullable Supplier<Context> builder;
  private volatile @Nullable Opened opened;

  /** Whether an entry may be a {@link LateEntry}. */
  private boolean entersLate;

  private int grace;

  /** Lives as long as Java can come in by this gate. */
  private @Nullable Object owner;

  private Gate(Agent agent, Context context) {
    this.agent = agent;
    opened = new Opened(context, agent.env().getContext());
  }

  /**
   * For a new agent whose context is built only when it is needed. Truffle takes longer to build
   * one than most rules take to run, and longer still for each that has not been collected. The
   * engine compiles to bytecode, and sets no limits.
   */
  public Gate(SharedState shared, Supplier<Context> builder) {
    this.builder = builder;
    agent = new Agent(shared, this::opened);
    entersLate = true;
    grace = GRACE;
    agent.setMainGate(this);
    agent.vigil().turnOn();
  }

  /** The language has been initialised in the context. */
  public static Gate of(Context context) {
    List<Agent> found = new ArrayList<>(1);
    context.asValue(new Visit(() -> found.add(Agent.current()))).executeVoid();
    return new Gate(found.get(0), context);
  }

  public static Gate open(Context context, String language) {
    context.initialize(language);
    return of(context);
  }

  /** For a thread that is running the agent's code. */
  public static Gate current(Agent agent) {
    Gate main = agent.mainGate();
    if (main != null) {
      return main;
    }
    agent.ensureEntered();
    return new Gate(agent, Context.getCurrent());
  }

  public Agent agent() {
    return agent;
  }

  public @Nullable Object owner() {
    return owner;
  }

  public void setOwner(Object keptAlive) {
    owner = keptAlive;
  }

  public Context context() {
    return opened().context;
  }

  private Opened opened() {
    Opened known = opened;
    return known != null ? known : build();
  }

  private synchronized Opened build() {
    Opened known = opened;
    if (known == null) {
      Context context = Objects.requireNonNull(builder).get();
      LateEntry.adopting(agent, () -> context.initialize("ellipsis"));
      List<TruffleContext> inner = new ArrayList<>(1);
      context.asValue(new Visit(() -> inner.add(agent.env().getContext()))).executeVoid();
      known = new Opened(context, inner.get(0));
      opened = known;
      builder = null;
    }
    return known;
  }

  /** Unless the context is {@code cancellable}, loops and calls of Java run without it too. */
  public Gate enteringLate(boolean cancellable) {
    Tiers tiers = agent.shared().tiers();
    if (tiers != null && cancellable) {
      tiers.noteCancellableLateEntries();
    }
    entersLate = tiers != null && agent.limiter() == null;
    grace = cancellable ? 0 : GRACE;
    agent.setMainGate(this);
    agent.vigil().turnOn();
    return this;
  }

  public boolean entersLate() {
    return entersLate;
  }

  /** Whether the thread is within an entry, and can call the script with no further ado. */
  boolean isPassed() {
    return agent.isRunningFreely();
  }

  /** For a failure after {@link #isPassed}: it gets the form that every other failure has. */
  RuntimeException failInEntry(Throwable failure) {
    return run(
        () -> {
          throw ForeignErrors.<RuntimeException>disguised(failure);
        });
  }

  /** Runs the code as one entry, under the limits and with the event loop after it. */
  public <T extends @Nullable Object> T run(Supplier<T> code) {
    Opened known = opened;
    LateEntry thread =
        entersLate && (known == null || !known.inner.isClosed()) ? LateEntry.ofThread() : null;
    return thread != null && agent.lock().tryEnter()
        ? runLate(thread, known == null ? GRACE_WITHOUT_CONTEXT : grace, code)
        : runEntered(opened().inner, code);
  }

  private <T extends @Nullable Object> T runLate(LateEntry thread, int paths, Supplier<T> code) {
    try {
      return agent.runLate(thread, paths, code);
    } catch (RuntimeException | Error failure) {
      throw outward(failure);
    } finally {
      agent.lock().leave();
    }
  }

  private <T extends @Nullable Object> T runEntered(TruffleContext inner, Supplier<T> code) {
    boolean enters = !inner.isEntered();
    Object previous = enters ? enter(inner) : null;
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

  private @Nullable Object enter(TruffleContext inner) {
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
    context()
        .asValue(
            new Visit(
                () -> {
                  throw ForeignErrors.<RuntimeException>disguised(failure);
                }))
        .executeVoid();
    return new IllegalStateException(failure);
  }
}
