package org.ellipsisjs.nodes.explain;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import org.ellipsisjs.nodes.arraylike.ArrayLikeSliceNode;
import org.ellipsisjs.nodes.arraylike.ArrayLikeSliceNodeGen;
import org.ellipsisjs.nodes.function.ScriptRoot;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.explain.Ledger;
import org.ellipsisjs.runtime.explain.Outcome;
import org.ellipsisjs.runtime.explain.Site;
import org.ellipsisjs.runtime.explain.Tally;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.SharedState;
import org.jspecify.annotations.Nullable;

/**
 * Reads the list of an {@code apply} and records how. The site is the call that reached the
 * built-in, under whatever name.
 */
public final class RecordedApplyNode extends ArrayLikeSliceNode {
  private static final Outcome NO_LIST = new Outcome(Outcome.Action.NONE, "none was passed");

  private final Site.Kind kind;
  @Child private ArrayLikeSliceNode values = ArrayLikeSliceNodeGen.create();

  private RecordedApplyNode(Site.Kind kind) {
    this.kind = kind;
  }

  /** The plain node, unless the engine explains. */
  @NeverDefault
  public static ArrayLikeSliceNode listReader(Site.Kind kind) {
    return isOn() ? new RecordedApplyNode(kind) : ArrayLikeSliceNodeGen.create();
  }

  public static boolean isOn() {
    return SharedState.get(null).explains();
  }

  /** An {@code apply} passed on its caller's own arguments. */
  public static void recordForward(Node node, int count) {
    record(node, Site.Kind.APPLY, count, Outcome.FROM_FRAME);
  }

  public static void recordAbsentList(Node node) {
    record(node, Site.Kind.APPLY, 0, NO_LIST);
  }

  @Override
  public Slice execute(Object arrayLike) {
    Slice slice;
    try {
      slice = values.execute(arrayLike);
    } catch (JsException thrown) {
      recordFailure();
      throw thrown;
    }
    record(this, kind, slice.count(), outcomeOf(arrayLike, slice));
    return slice;
  }

  @TruffleBoundary
  private Outcome outcomeOf(Object list, Slice slice) {
    if (!fastPaths()) {
      return Outcome.FAST_PATHS_OFF;
    }
    boolean direct =
        (list instanceof JsArray array && slice.store() == array.elements())
            || (list instanceof JsArguments arguments && slice.store() == arguments.frame())
            || (list instanceof JsTypedArray typed && slice.count() <= typed.length());
    return direct ? Outcome.DIRECT : whyNotSliced(list);
  }

  static Outcome whyNotSliced(Object list) {
    if (list instanceof JsArray array) {
      return Outcome.built(
          array.isPacked()
              ? "a prototype of the array has indexed properties"
              : "the array is sparse, ends in holes or has special elements");
    }
    return Outcome.built(
        list instanceof JsArguments
            ? "the arguments object was changed or inspected"
            : "an array-like object is read one element at a time");
  }

  @TruffleBoundary
  private static void record(Node node, Site.Kind kind, int count, Outcome outcome) {
    Tally tally = tallyOf(node, kind);
    if (tally != null) {
      tally.ran(count);
      tally.add(outcome);
    }
  }

  @TruffleBoundary
  private void recordFailure() {
    Tally tally = tallyOf(this, kind);
    if (tally != null) {
      tally.threw();
    }
  }

  /** Null when no JavaScript is calling, as for a job or a call from Java. */
  private static @Nullable Tally tallyOf(Node node, Site.Kind kind) {
    SourceSection call = callAround(node);
    if (call == null) {
      call = Truffle.getRuntime().iterateFrames(frame -> callAround(frame.getCallNode()));
    }
    return call == null
        ? null
        : Ledger.of(Agent.get(node)).tally(new Site(kind, call.getSource(), call.getCharIndex()));
  }

  private static @Nullable SourceSection callAround(@Nullable Node node) {
    return node != null && node.getRootNode() instanceof ScriptRoot
        ? node.getEncapsulatingSourceSection()
        : null;
  }
}
