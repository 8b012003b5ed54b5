package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.ellipsisjs.nodes.arraylike.CountProfile;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsArray;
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
      Safepoint.poll(this);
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
      Safepoint.poll(this);
    }
    return -1;
  }

  /** Whether a callback gets this index. A typed array's methods skip none. */
  final boolean isPresent(JsObject object, long index) {
    return isTyped() || elements.has(object, index);
  }

  /**
   * Describes the checks that open the method, and gives the registers of the source and length.
   */
  final int[] lowerOpening(Lowering out) {
    int receiver = out.receiver();
    int source =
        isTyped()
            ? out.other((given, b, c) -> thisObject(given), receiver)
            : out.choose(
                other -> out.branchOnClass(false, other, receiver, JsArray.class),
                () -> receiver,
                () -> out.other((given, b, c) -> thisObject(given), receiver));
    int length =
        isTyped()
            ? out.other((object, b, c) -> Numbers.of(lengthOf((JsObject) object)), source)
            : elements.lowerLength(out, source);
    out.when(
        function -> out.branchOnClass(true, function, out.argument(0), JsFunction.class),
        () ->
            out.other(
                (callback, b, c) -> {
                  requireCallable(callback);
                  return callback;
                },
                out.argument(0)));
    return new int[] {source, length};
  }

  /** What a lowered walk does with the registers of an element and its index. */
  interface Visitor {
    void visit(int value, int index);
  }

  final void lowerWalk(
      Lowering out,
      int source,
      int length,
      boolean descending,
      boolean skipsHoles,
      Visitor visitor) {
    int index = out.temporary();
    Lowering.Mark end = out.mark();
    out.move(index, descending ? out.add(length, out.constant(-1)) : out.constant(0));
    out.loop(
        this,
        () -> {
          out.branchOnLess(descending, end, index, descending ? out.constant(0) : length);
          out.when(
              absent -> {
                if (skipsHoles && !isTyped()) {
                  elements.lowerHas(out, source, index, absent);
                }
              },
              () -> visitor.visit(elements.lowerGet(out, source, index), index));
          out.move(index, out.add(index, out.constant(descending ? -1 : 1)));
        });
    out.bind(end);
  }
}
