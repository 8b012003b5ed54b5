package org.ellipsisjs.bytecode.emit;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Ways through one instruction that are tried in turn. What fails the last is a miss. */
final class Cases {
  private final Compilation c;
  private final State start;
  private final BitSet startLocals;
  private final Join done = new Join();
  private int left;
  private boolean begun;
  private @Nullable Label next;

  Cases(Compilation compilation, int count) {
    this.c = compilation;
    this.start = c.state().copy();
    this.startLocals = c.locals.snapshot();
    this.left = count;
  }

  void begin() {
    left--;
    if (begun) {
      c.goOn(done);
      // If the last case could not fail, nothing leads here; the JVM ignores such code.
      c.resume(next == null ? new Label() : next, start.copy());
      c.locals.keep(startLocals);
      next = null;
    }
    begun = true;
  }

  /** Where to jump if this case does not apply. */
  Label next() {
    if (left == 0) {
      return c.miss();
    }
    if (next == null) {
      next = new Label();
    }
    return next;
  }

  boolean end() {
    if (!done.edges.isEmpty()) {
      c.goOn(done);
      c.bind(done);
    }
    return true;
  }
}
