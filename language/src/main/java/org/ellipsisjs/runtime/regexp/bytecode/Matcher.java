package org.ellipsisjs.runtime.regexp.bytecode;

import org.ellipsisjs.runtime.regexp.backtrack.SearchBudget;
import org.jspecify.annotations.Nullable;

/** What a generated class extends. It keeps no state, so any thread may use it at any time. */
public abstract class Matcher {
  Matcher() {}

  /** The bounds of the groups of the first match, or null. Throws {@link SearchBudget.Exceeded}. */
  public abstract int @Nullable [] search(String text, int from);
}
