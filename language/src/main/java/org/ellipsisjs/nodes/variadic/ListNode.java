package org.ellipsisjs.nodes.variadic;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.arraylike.CopySliceNode;
import org.ellipsisjs.nodes.arraylike.CopySliceNodeGen;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.array.StoreKind;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.number.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The one builder behind argument lists and array literals. It evaluates the parts, sizes the
 * target once, and fills it straight from each part's storage.
 */
public final class ListNode extends JsNode {
  /** Null is a hole. */
  @Children private final @Nullable ExpressionNode[] parts;

  /** Not null where the part's value is a {@link Slice} to spread. */
  @Children private final @Nullable CopySliceNode[] spreads;

  public ListNode(@Nullable ExpressionNode[] parts, boolean[] isSpread) {
    this.parts = parts;
    this.spreads = new CopySliceNode[parts.length];
    for (int i = 0; i < parts.length; i++) {
      spreads[i] = isSpread[i] ? CopySliceNodeGen.create() : null;
    }
  }

  public boolean isEmpty() {
    return parts.length == 0;
  }

  @ExplodeLoop
  public @Nullable Object[] evaluate(VirtualFrame frame) {
    @Nullable Object[] values = new Object[parts.length];
    for (int i = 0; i < parts.length; i++) {
      ExpressionNode part = parts[i];
      values[i] = part == null ? null : part.execute(frame);
    }
    return values;
  }

  @ExplodeLoop
  public long count(@Nullable Object[] values) {
    long count = 0;
    for (int i = 0; i < spreads.length; i++) {
      CopySliceNode spread = spreads[i];
      count += spread == null ? 1 : spread.count((Slice) values[i]);
    }
    return count;
  }

  @ExplodeLoop
  public boolean fits(@Nullable Object[] values, StoreKind storage) {
    if (storage == StoreKind.OBJECTS) {
      return true;
    }
    boolean doubles = storage == StoreKind.DOUBLES;
    boolean fits = true;
    for (int i = 0; i < spreads.length; i++) {
      if (spreads[i] == null) {
        fits &= values[i] instanceof Integer || (doubles && values[i] instanceof Double);
      } else {
        Object store = ((Slice) values[i]).store();
        fits &= store instanceof int[] || (doubles && store instanceof double[]);
      }
    }
    return fits;
  }

  /** The target is a store that the values {@link #fits fit}, or a frame. */
  @ExplodeLoop
  public void fill(@Nullable Object[] values, Object target, int start) {
    int at = start;
    for (int i = 0; i < spreads.length; i++) {
      CopySliceNode spread = spreads[i];
      if (spread != null) {
        spread.copy((Slice) values[i], target, at);
        at += spread.count((Slice) values[i]);
      } else if (target instanceof int[] ints) {
        ints[at++] = (Integer) values[i];
      } else if (target instanceof double[] doubles) {
        doubles[at++] = Numbers.doubleValue(values[i]);
      } else {
        ((Object[]) target)[at++] = values[i];
      }
    }
  }

  /** The frame of a call with these arguments. */
  public Object[] toFrame(
      Object callee, Object receiver, Object newTarget, @Nullable Object[] values) {
    Object[] frame =
        FrameLayout.allocate(callee, receiver, newTarget, FrameLayout.checkCount(count(values)));
    fill(values, frame, FrameLayout.FIRST_ARGUMENT);
    return frame;
  }

  public int[] lower(Lowering out) {
    return out.values(parts);
  }

  /** Which parts are spread; null if none is. */
  public boolean @Nullable [] spreads() {
    boolean[] flags = new boolean[spreads.length];
    boolean any = false;
    for (int i = 0; i < flags.length; i++) {
      flags[i] = spreads[i] != null;
      any |= flags[i];
    }
    return any ? flags : null;
  }
}
