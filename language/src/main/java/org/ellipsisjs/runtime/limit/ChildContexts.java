package org.ellipsisjs.runtime.limit;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.TruffleLanguage;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.ellipsisjs.runtime.realm.SharedState;

/**
 * The contexts of an agent's workers. Truffle fails to close a cancelled context whose child is not
 * cancelled too. That happens to a child that is made at that moment, and to any if the thread that
 * cancels is slow to reach it. So the parent's own thread sees to them.
 */
public final class ChildContexts {
  private final List<TruffleContext> children = new CopyOnWriteArrayList<>();

  /** A context with all the parent's access, in which the language has started. */
  public TruffleContext open(TruffleLanguage.Env parent, TruffleContext.Builder builder) {
    TruffleContext child = builder.inheritAllAccess(true).build();
    children.removeIf(TruffleContext::isClosed);
    children.add(child);
    if (parent.getContext().isClosed()) {
      cancel();
    }
    child.initializeInternal(null, parent.getLanguageInfo(SharedState.languageClass()).getId());
    return child;
  }

  /** For the parent's thread, when the parent is cancelled or about to be. */
  @TruffleBoundary
  public void cancel() {
    for (TruffleContext child : children) {
      if (!child.isClosed()) {
        child.closeCancelled(null, "The parent context has ended");
      }
    }
  }
}
