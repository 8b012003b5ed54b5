package org.ellipsisjs.nodes.explain;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.call.InvocationNode;
import org.ellipsisjs.nodes.variadic.ArgumentList;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.explain.Ledger;
import org.ellipsisjs.runtime.explain.Outcome;
import org.ellipsisjs.runtime.explain.Site;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Protector;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Record the calls of a function with a rest parameter or {@code arguments}, and its objects. */
public final class ListRecorders {
  private ListRecorders() {}

  /** What a use of the list does; all but {@code OBJECT} go without one while their guards hold. */
  public enum Use {
    OBJECT,
    ITERATION,
    VALUES
  }

  /** Counts a call. */
  public static final class Entry extends ExpressionNode {
    private final Site site;
    private final int skipped;

    public Entry(Site site, int skipped) {
      this.site = site;
      this.skipped = skipped;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      record(Math.max(FrameLayout.count(frame.getArguments()) - skipped, 0));
      return Undefined.INSTANCE;
    }

    @TruffleBoundary
    private void record(int count) {
      Ledger.of(Agent.get(this)).tally(site).ran(count);
    }
  }

  /** Stands round the node that creates the object, and so runs only if that does. */
  public static final class Creation extends ExpressionNode {
    private static final Outcome ALIASED =
        Outcome.built("a parameter is assigned, so it is aliased");

    private final Site site;
    private final Outcome plain;
    private final Use use;
    private final @Nullable ArgumentList list;
    @Child private ExpressionNode collect;

    /** {@code plain} is the outcome unless a guard of the use explains it. */
    public Creation(
        Site site, Outcome plain, Use use, @Nullable ArgumentList list, ExpressionNode collect) {
      this.site = site;
      this.plain = plain;
      this.use = use;
      this.list = list;
      this.collect = collect;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      record(
          list != null
              && (use == Use.ITERATION
                  ? !list.iteratesFrame(frame, this)
                  : use == Use.VALUES && !list.isInFrame(frame, 0)));
      return collect.execute(frame);
    }

    @TruffleBoundary
    private void record(boolean guardFailed) {
      Ledger ledger = Ledger.of(Agent.get(this));
      Outcome patch =
          use == Use.ITERATION && !isIntact(Protector.ARRAY_ITERATION)
              ? ledger.patchOf(Protector.ARRAY_ITERATION, site.source())
              : null;
      ledger.tally(site).add(patch != null ? patch : guardFailed ? ALIASED : plain);
    }
  }

  /** Stands round {@code slice.call(arguments)}, which copies the frame if it builds no object. */
  public static final class SliceCopy extends InvocationNode {
    private final Site site;
    private final Outcome outcome;
    private final ArgumentList list;
    @Child private InvocationNode slice;

    public SliceCopy(Site site, Outcome outcome, ArgumentList list, InvocationNode slice) {
      super("");
      this.site = site;
      this.outcome = outcome;
      this.list = list;
      this.slice = slice;
    }

    @Override
    public Object invoke(
        VirtualFrame frame, Object callee, Object receiver, Object newTarget, boolean constructs) {
      Object result = slice.invoke(frame, callee, receiver, newTarget, constructs);
      if (list.built(frame) == null) {
        record();
      }
      return result;
    }

    @TruffleBoundary
    private void record() {
      Ledger.of(Agent.get(this)).tally(site).add(outcome);
    }
  }
}
