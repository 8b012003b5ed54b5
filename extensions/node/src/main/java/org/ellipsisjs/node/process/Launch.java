package org.ellipsisjs.node.process;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import java.util.List;
import java.util.function.BiFunction;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/**
 * Asks the launcher for what only the owner of the process can know or do. The two share no class,
 * so the launcher leaves a function in the polyglot bindings. An embedded context gets no answers.
 */
public final class Launch {
  private static final String SYMBOL = "ellipsis.launcher";

  private final @Nullable BiFunction<String, Object, @Nullable Object> launcher;

  /** Signals go to the main context alone. */
  private final boolean isMain;

  private Launch(@Nullable BiFunction<String, Object, @Nullable Object> launcher, boolean isMain) {
    this.isMain = isMain;
    this.launcher = launcher;
  }

  public static Launch current() {
    return Agent.current().state(Launch.class, Launch::find);
  }

  /** Gives the current context, a worker, the launcher of its parent. */
  public void adopt() {
    Launch unused = Agent.current().state(Launch.class, () -> new Launch(launcher, false));
  }

  @SuppressWarnings("unchecked")
  private static Launch find() {
    TruffleLanguage.Env env = Agent.current().env();
    // Truffle's importSymbol fails in a context whose bindings nobody has looked at.
    boolean isBound =
        env.isPolyglotBindingsAccessAllowed()
            && InteropLibrary.getUncached().isMemberReadable(env.getPolyglotBindings(), SYMBOL);
    Object symbol = isBound ? env.importSymbol(SYMBOL) : null;
    return new Launch(
        symbol != null
                && env.isHostObject(symbol)
                && env.asHostObject(symbol) instanceof BiFunction<?, ?, ?> function
            ? (BiFunction<String, Object, @Nullable Object>) function
            : null,
        true);
  }

  /** The receiver runs on a thread of the JVM's. The name of the signal lacks {@code SIG}. */
  public void listen(String signal, Runnable receiver) {
    forSignals().ask("listen", List.of(signal, receiver));
  }

  Launch forSignals() {
    return isMain ? this : new Launch(null, false);
  }

  @Nullable Object ask(String question) {
    return ask(question, "");
  }

  @Nullable Object ask(String question, Object argument) {
    return launcher == null ? null : launcher.apply(question, argument);
  }
}
