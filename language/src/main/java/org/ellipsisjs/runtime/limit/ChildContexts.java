package org.ellipsisjs.runtime.limit;

import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleSafepoint;
import org.ellipsisjs.runtime.realm.SharedState;

/** Makes the contexts of workers, which a limit may cancel at any moment. */
public final class ChildContexts {
  private ChildContexts() {}

  /** A context with all the parent's access, in which the language has started. */
  public static TruffleContext open(TruffleLanguage.Env parent, TruffleContext.Builder builder) {
    TruffleContext child = builder.inheritAllAccess(true).build();
    // Truffle cancels only the children that it finds, and then fails to close a later one.
    if (parent.getContext().isClosed()) {
      child.closeCancelled(null, "The parent context has ended");
      TruffleSafepoint.poll(null);
    }
    child.initializeInternal(null, parent.getLanguageInfo(SharedState.languageClass()).getId());
    return child;
  }
}
