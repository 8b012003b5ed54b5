package org.ellipsisjs.nodes.variable;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.runtime.object.PropertyCell;
import org.ellipsisjs.runtime.realm.GlobalName;
import org.ellipsisjs.runtime.realm.SharedState;
import org.jspecify.annotations.Nullable;

/** A use of a name that no enclosing scope declares. It finds the name's cell without a lookup. */
abstract class GlobalNode extends ExpressionNode {
  final TruffleString key;
  @CompilationFinal private @Nullable GlobalName name;
  @CompilationFinal private Assumption oneRealmPerEngine = Assumption.NEVER_VALID;

  /** Kept only while the engine has one realm, and cannot get another context. */
  @CompilationFinal private @Nullable PropertyCell onlyCell;

  GlobalNode(TruffleString key) {
    this.key = key;
  }

  /** It may be out of date, and then has no value. */
  final @Nullable PropertyCell knownCell() {
    if (oneRealmPerEngine.isValid()) {
      return onlyCell;
    }
    GlobalName known = name;
    return known == null ? null : realm().globals().cached(known);
  }

  /** Null unless the name is a variable of the application's bindings, which has no cell. */
  final @Nullable Object readOutside() {
    GlobalName known = name;
    return known == null ? null : realm().globals().readOutside(known);
  }

  /** Prepares {@link #knownCell}. Code compiled with the former fields is slower, but right. */
  @TruffleBoundary
  final void lookUp() {
    if (!fastPaths()) {
      return;
    }
    SharedState shared = SharedState.get(this);
    GlobalName known = name;
    if (known == null) {
      known = shared.globalName(key);
      name = known;
    }
    PropertyCell cell = realm().globals().resolve(known);
    if (cell != null && cell != onlyCell && shared.oneRealmPerEngine().isValid()) {
      onlyCell = cell;
      oneRealmPerEngine = shared.oneRealmPerEngine();
    }
  }

  final Assumption oneRealmPerEngine() {
    return oneRealmPerEngine;
  }
}
