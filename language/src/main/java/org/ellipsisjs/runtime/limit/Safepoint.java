package org.ellipsisjs.runtime.limit;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.runtime.realm.LateEntry;
import org.jspecify.annotations.Nullable;

/** A place in a long piece of work where the script can be stopped. */
public final class Safepoint {
  /** Whether the {@link Vigil} of any agent has summoned its thread in this tick. */
  static volatile boolean anySummoned;

  private Safepoint() {}

  /** Truffle reaches only a thread that is in its context, so a {@link LateEntry} enters first. */
  public static void poll(@Nullable Node location) {
    if (CompilerDirectives.inInterpreter() && anySummoned) {
      LateEntry.enterIfSummoned();
    }
    TruffleSafepoint.poll(location);
  }
}
