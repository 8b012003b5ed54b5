package org.ellipsisjs.nodes.explain;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.iteration.IteratorMethodNode;
import org.ellipsisjs.nodes.variadic.ArgumentList;
import org.ellipsisjs.nodes.variadic.IterableSliceNode;
import org.ellipsisjs.nodes.variadic.SpreadNode;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.explain.Ledger;
import org.ellipsisjs.runtime.explain.Outcome;
import org.ellipsisjs.runtime.explain.Site;
import org.ellipsisjs.runtime.explain.Tally;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Protector;
import org.jspecify.annotations.Nullable;

/** A spread that records which of its paths it took. */
public final class RecordedSpreadNode extends SpreadNode implements IterableSliceNode.Observer {
  private static final Outcome SNAPSHOT =
      Outcome.copied("code later in the same list could change it");
  private static final Outcome OWN_ITERATOR = Outcome.built("iterated with its own iterator");

  private final Site site;
  private final @Nullable ArgumentList source;
  private boolean snapshots;

  public RecordedSpreadNode(
      Site site, ExpressionNode operand, @Nullable ArgumentList list, IterableSliceNode iterate) {
    super(operand, list, iterate);
    this.site = site;
    this.source = list;
    iterate.setObserver(this);
  }

  @Override
  public void takeSnapshots() {
    super.takeSnapshots();
    snapshots = true;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Slice values;
    try {
      values = (Slice) super.execute(frame);
    } catch (JsException thrown) {
      recordFailure();
      throw thrown;
    }
    record(values.count(), source != null && source.built(frame) == null);
    return values;
  }

  @Override
  @TruffleBoundary
  public void drained(Object iterable, Object method) {
    Ledger ledger = Ledger.of(Agent.get(this));
    ledger.noteIteration(whyIterated(ledger, iterable, method));
  }

  private Outcome whyIterated(Ledger ledger, Object iterable, Object method) {
    if (!fastPaths()) {
      return Outcome.FAST_PATHS_OFF;
    }
    if (method == IteratorMethodNode.BY_INDEX) {
      return RecordedApplyNode.whyNotSliced(iterable);
    }
    Outcome patch =
        iterable instanceof JsArray || iterable instanceof JsArguments
            ? ledger.patchOf(Protector.ARRAY_ITERATION, site.source())
            : null;
    return patch == null ? OWN_ITERATOR : patch;
  }

  @TruffleBoundary
  private void record(int count, boolean inFrame) {
    Ledger ledger = Ledger.of(Agent.get(this));
    Outcome iteration = ledger.takeIteration();
    Tally tally = ledger.tally(site);
    tally.ran(count);
    if (iteration != null) {
      tally.add(iteration);
    } else {
      tally.add(inFrame ? Outcome.FROM_FRAME : snapshots ? SNAPSHOT : Outcome.DIRECT);
    }
  }

  @TruffleBoundary
  private void recordFailure() {
    Ledger.of(Agent.get(this)).tally(site).threw();
  }
}
