package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;

/**
 * One site's reads from dense stores. A variable index makes the compiler allocate an array that it
 * could otherwise remove, so where it knows the length of a short one, the read becomes a choice
 * among constant indices.
 */
public final class ShortReads {
  public static final int SHORT = 8;

  /** Up to here the choice is cheap enough to make even if the length may not be a constant. */
  private static final int TINY = 4;

  /** A store that comes back after half this many reads was not made just to be read. */
  private static final int PERIOD = 64;

  private static final int PROBES = 3 * PERIOD;

  /** The longest store that has been read here, up to one more than {@link #SHORT}. */
  @CompilationFinal private int longest;

  private int probes;

  /** The identity hash of a recent store. A node must not keep the store itself. */
  private int sample;

  int read(int[] store, int index) {
    return selects(store, store.length) ? select(store, index) : store[index];
  }

  double read(double[] store, int index) {
    return selects(store, store.length) ? select(store, index) : store[index];
  }

  @Nullable Object read(Object[] store, int index) {
    return selects(store, store.length) ? select(store, index) : store[index];
  }

  private boolean selects(Object store, int length) {
    if (CompilerDirectives.inInterpreter() && longest <= SHORT && probes < PROBES) {
      probe(store);
    }
    if (length > longest
        && (longest <= TINY || (longest <= SHORT && CompilerDirectives.inInterpreter()))) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      longest = Math.min(length, SHORT + 1);
    }
    return CompilerDirectives.inCompiledCode()
        && !CompilerDirectives.hasNextTier()
        && (longest <= TINY
            || (longest <= SHORT
                && CompilerDirectives.isCompilationConstant(length)
                && length <= longest));
  }

  /** An array that lasts cannot be removed, and a load from it is cheaper than a choice. */
  private void probe(Object store) {
    int phase = probes++ % PERIOD;
    if (phase == 0) {
      sample = System.identityHashCode(store);
    } else if (phase >= PERIOD / 2 && sample == System.identityHashCode(store)) {
      longest = SHORT + 1;
    }
  }

  @ExplodeLoop
  private int select(int[] store, int index) {
    int value = store[0];
    for (int i = 1; i < longest; i++) {
      value = i < store.length && index == i ? store[i] : value;
    }
    return value;
  }

  @ExplodeLoop
  private double select(double[] store, int index) {
    double value = store[0];
    for (int i = 1; i < longest; i++) {
      value = i < store.length && index == i ? store[i] : value;
    }
    return value;
  }

  @ExplodeLoop
  private @Nullable Object select(Object[] store, int index) {
    Object value = store[0];
    for (int i = 1; i < longest; i++) {
      value = i < store.length && index == i ? store[i] : value;
    }
    return value;
  }
}
