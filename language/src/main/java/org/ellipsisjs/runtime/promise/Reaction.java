package org.ellipsisjs.runtime.promise;

import org.jspecify.annotations.Nullable;

/** What waits for a promise. It runs as a job. */
public interface Reaction {
  void settled(boolean fulfilled, Object value);

  /** Null if a stack trace cannot be followed through it. */
  default @Nullable Dependent dependent() {
    return null;
  }
}
