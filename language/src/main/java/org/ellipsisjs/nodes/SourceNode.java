package org.ellipsisjs.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.debug.DebuggerTags;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.interop.NodeLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeUtil;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import java.util.Objects;
import java.util.Set;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.call.Ladder;
import org.ellipsisjs.runtime.export.VariablesScope;
import org.jspecify.annotations.Nullable;

/** A node that may stand for a piece of source text, and carry the tags that tools look for. */
@ExportLibrary(NodeLibrary.class)
public abstract class SourceNode extends JsNode implements InstrumentableNode {
  public static final int STATEMENT = 1;
  public static final int CALL = 2;
  public static final int ROOT = 4;
  public static final int DEBUGGER = 8;

  private int start = -1;
  private int end;
  private byte tags;
  private @Nullable FrameView view;

  public final void setRange(int from, int to) {
    start = from;
    end = to;
  }

  public final boolean hasRange() {
    return start >= 0;
  }

  public final void addTag(int tag) {
    tags = (byte) (tags | tag);
  }

  @Override
  @TruffleBoundary
  public @Nullable SourceSection getSourceSection() {
    if (this instanceof WrapperNode wrapper) {
      return wrapper.getDelegateNode().getSourceSection();
    }
    RootNode root = getRootNode();
    SourceSection whole = root == null || !hasRange() ? null : root.getSourceSection();
    return whole == null ? null : whole.getSource().createSection(start, end - start);
  }

  @Override
  public boolean isInstrumentable() {
    return tags != 0 && hasRange();
  }

  @Override
  public boolean hasTag(Class<? extends Tag> tag) {
    int bit =
        tag == StandardTags.StatementTag.class
            ? STATEMENT
            : tag == StandardTags.CallTag.class
                ? CALL
                : tag == StandardTags.RootTag.class || tag == StandardTags.RootBodyTag.class
                    ? ROOT
                    : tag == DebuggerTags.AlwaysHalt.class ? DEBUGGER : 0;
    return (tags & bit) != 0;
  }

  /**
   * Under a debugger, inner functions are translated at once. A breakpoint in one that has not run
   * would otherwise move to the nearest statement outside it.
   */
  @Override
  public InstrumentableNode materializeInstrumentableNodes(Set<Class<? extends Tag>> wanted) {
    Ladder ladder = getRootNode() instanceof FunctionRoot root ? root.ladder() : null;
    if (ladder != null) {
      ladder.tiers().noteInstrument();
    }
    if ((tags & ROOT) != 0 && wanted.contains(DebuggerTags.AlwaysHalt.class)) {
      for (SourceNode node : NodeUtil.findAllNodeInstances(this, SourceNode.class)) {
        node.translateInnerFunction();
      }
    }
    return this;
  }

  protected void translateInnerFunction() {}

  public final void setView(FrameView variables) {
    view = variables;
  }

  /** The nearest node, this one included, that knows the variables in sight. */
  @TruffleBoundary
  public static @Nullable SourceNode withViewAround(@Nullable Node node) {
    for (Node at = node; at != null; at = at.getParent()) {
      Node plain = at instanceof WrapperNode wrapper ? wrapper.getDelegateNode() : at;
      if (plain instanceof SourceNode source && source.view != null) {
        return source;
      }
    }
    return null;
  }

  /** Only for a node that {@link #withViewAround} gave. */
  @TruffleBoundary
  public final VariablesScope variablesIn(MaterializedFrame frame) {
    return Objects.requireNonNull(view).variablesIn(frame);
  }

  @ExportMessage
  final boolean hasScope(@Nullable Frame frame) {
    return frame != null && withViewAround(this) != null;
  }

  @ExportMessage
  final Object getScope(@Nullable Frame frame, @SuppressWarnings("unused") boolean nodeEnter)
      throws UnsupportedMessageException {
    SourceNode holder = withViewAround(this);
    if (frame == null || holder == null) {
      throw UnsupportedMessageException.create();
    }
    return holder.variablesIn(frame.materialize());
  }

  @ExportMessage
  final boolean hasReceiverMember(@Nullable Frame frame) {
    return hasScope(frame);
  }

  @ExportMessage
  final Object getReceiverMember(@Nullable Frame frame) throws UnsupportedMessageException {
    if (!hasScope(frame)) {
      throw UnsupportedMessageException.create();
    }
    return VariablesScope.RECEIVER;
  }
}
