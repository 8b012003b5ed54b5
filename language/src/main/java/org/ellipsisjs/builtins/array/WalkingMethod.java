package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.ellipsisjs.nodes.arraylike.CountProfile;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;

/**
 * A method that visits a run of indices. While a site has seen one short run, the loop is unrolled,
 * so that the compiler can remove an array that was made only to be walked.
 *
 * @param <S> the state of one call
 */
abstract class WalkingMethod<S> extends ArrayMethod {
  /** Each step may inline a callback, so fewer are unrolled than in a plain copy. */
  private static final int MOST_UNROLLED = 8;

  private final CountProfile firsts = new CountProfile();
  private final CountProfile counts = new CountProfile();
  private final BranchProfile beyondInts = BranchProfile.create();

  WalkingMethod(Intrinsic owner, String name) {
    super(owner, name);
  }

  /** Returns whether to stop here. */
  abstract boolean visit(S state, long index);

  /** Visits {@code count} indices from {@code first}; returns where it was stopped, or -1. */
  final long walk(S state, long first, long count, boolean descending) {
    long start = firsts.profile(first);
    long steps = counts.profile(count);
    int stride = descending ? -1 : 1;
    if (CountProfile.isConstant(steps) && steps <= MOST_UNROLLED) {
      return walkUnrolled(state, start, (int) steps, stride);
    }
    int intSteps = (int) Math.min(steps, Integer.MAX_VALUE);
    for (int step = 0; step < intSteps; step++) {
      long index = start + (long) step * stride;
      if (visit(state, index)) {
        reportLoop(this, step);
        return index;
      }
      TruffleSafepoint.poll(this);
    }
    reportLoop(this, intSteps);
    if (steps == intSteps) {
      return -1;
    }
    beyondInts.enter();
    return walkFar(state, start + (long) intSteps * stride, steps - intSteps, stride);
  }

  @ExplodeLoop
  private long walkUnrolled(S state, long start, int steps, int stride) {
    for (int step = 0; step < steps; step++) {
      long index = start + (long) step * stride;
      if (visit(state, index)) {
        return index;
      }
    }
    return -1;
  }

  @TruffleBoundary
  private long walkFar(S state, long start, long steps, int stride) {
    for (long step = 0; step < steps; step++) {
      if (visit(state, start + step * stride)) {
        return start + step * stride;
      }
      TruffleSafepoint.poll(this);
    }
    return -1;
  }

  /** Whether a callback gets this index. A typed array's methods skip none. */
  final boolean isPresent(JsObject object, long index) {
    return isTyped() || elements.has(object, index);
  }
}
