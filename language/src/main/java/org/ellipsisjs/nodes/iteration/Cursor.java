package org.ellipsisjs.nodes.iteration;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.variadic.ArgumentList;
import org.ellipsisjs.runtime.object.JsObject;
import org.jspecify.annotations.Nullable;

/**
 * The frame slots of one iteration. The source is an {@link IteratorRecord}, an object that is read
 * by index, or {@link #IN_FRAME} while {@code list} has no object. A negative index is the end.
 */
public record Cursor(int sourceSlot, int indexSlot, @Nullable ArgumentList list) {
  static final Object IN_FRAME = new Object();
  static final int ENDED = -1;

  Object source(VirtualFrame frame) {
    if (list == null) {
      return frame.getObject(sourceSlot);
    }
    Object source = frame.getObject(sourceSlot);
    JsObject built = source == IN_FRAME ? list.built(frame) : null;
    return built == null ? source : built;
  }

  int index(VirtualFrame frame) {
    return frame.getInt(indexSlot);
  }

  void setIndex(VirtualFrame frame, int index) {
    frame.setInt(indexSlot, index);
  }

  int lowerSource(Lowering out) {
    int source = out.slot(sourceSlot);
    ArgumentList named = list;
    if (named == null) {
      return source;
    }
    return out.choose(
        plain -> {
          out.branchOnSame(true, plain, named.lowerBuilt(out), null);
          out.branchOnSame(false, plain, source, IN_FRAME);
        },
        () -> named.lowerBuilt(out),
        () -> source);
  }
}
