package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.NodeCloneable;
import org.ellipsisjs.runtime.array.StoreKind;
import org.jspecify.annotations.Nullable;

/** The kinds of store that a site has seen. */
public final class StoreKindProfile extends NodeCloneable {
  @CompilationFinal private @Nullable StoreKind widest;
  @CompilationFinal private boolean varies;

  /** The same kind; a constant while there has been only one. */
  public StoreKind profile(StoreKind kind) {
    if (!varies) {
      StoreKind only = widest;
      if (only != null && only == kind) {
        return only;
      }
      CompilerDirectives.transferToInterpreterAndInvalidate();
      varies = only != null;
      widest = kind;
    }
    return kind;
  }

  /** A constant kind that holds this one and all earlier ones. A site uses this or the other. */
  public StoreKind widen(StoreKind kind) {
    StoreKind known = widest();
    if (known.union(kind) == known) {
      return known;
    }
    CompilerDirectives.transferToInterpreterAndInvalidate();
    widest = kind;
    return kind;
  }

  /** What {@link #widen} has reached. */
  public StoreKind widest() {
    StoreKind known = widest;
    return known == null ? StoreKind.INTS : known;
  }
}
