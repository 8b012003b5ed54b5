package org.ellipsisjs.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;

/** A node that may stand for a piece of source text, and carry the tags that tools look for. */
public abstract class SourceNode extends JsNode implements InstrumentableNode {
  public static final int STATEMENT = 1;
  public static final int CALL = 2;
  public static final int ROOT = 4;
  public static final int DEBUGGER = 8;

  private int start = -1;
  private int end;
  private byte tags;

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
                    : tag == com.oracle.truffle.api.debug.DebuggerTags.AlwaysHalt.class
                        ? DEBUGGER
                        : 0;
    return (tags & bit) != 0;
  }
}
