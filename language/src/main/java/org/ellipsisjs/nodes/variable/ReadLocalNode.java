package org.ellipsisjs.nodes.variable;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Reads a frame slot. An empty one is undefined, unless the node has an error to throw. */
public final class ReadLocalNode extends ExpressionNode {
  private static final byte OBJECT = FrameSlotKind.Object.tag;
  private static final byte INT = FrameSlotKind.Int.tag;
  private static final byte DOUBLE = FrameSlotKind.Double.tag;
  private static final byte BOOLEAN = FrameSlotKind.Boolean.tag;
  private static final byte EMPTY = FrameSlotKind.Illegal.tag;

  private final Local local;
  private final int slot;
  private final @Nullable String uninitializedMessage;
  @CompilationFinal private int seenTags;

  public ReadLocalNode(Local local, @Nullable String uninitializedMessage) {
    this.local = local;
    this.slot = local.slot();
    local.checked |= uninitializedMessage != null;
    this.uninitializedMessage = uninitializedMessage;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    byte tag = frame.getTag(slot);
    int seen = seenTags;
    if (is(seen, tag, OBJECT)) {
      return frame.getObject(slot);
    }
    if (is(seen, tag, INT)) {
      return frame.getInt(slot);
    }
    if (is(seen, tag, DOUBLE)) {
      return frame.getDouble(slot);
    }
    if (is(seen, tag, BOOLEAN)) {
      return frame.getBoolean(slot);
    }
    if (is(seen, tag, EMPTY)) {
      if (uninitializedMessage != null) {
        throw Errors.referenceError(uninitializedMessage).locate(this);
      }
      return Undefined.INSTANCE;
    }
    CompilerDirectives.transferToInterpreterAndInvalidate();
    see(tag);
    return execute(frame);
  }

  private void see(byte tag) {
    seenTags |= 1 << tag;
    if ((seenTags & 1 << OBJECT) != 0 && (seenTags & ~(1 << OBJECT | 1 << EMPTY)) != 0) {
      local.boxAll();
    }
  }

  private static boolean is(int seen, byte tag, byte expected) {
    return (seen & (1 << expected)) != 0 && tag == expected;
  }

  @Override
  public int executeInt(VirtualFrame frame) throws UnexpectedResultException {
    return is(seenTags, frame.getTag(slot), INT) ? frame.getInt(slot) : super.executeInt(frame);
  }

  @Override
  public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
    return is(seenTags, frame.getTag(slot), DOUBLE)
        ? frame.getDouble(slot)
        : super.executeDouble(frame);
  }

  @Override
  public boolean isPure() {
    return true;
  }

  @Override
  public int lower(Lowering out) {
    int value = local.lower(out);
    return local.checked ? lowerCheck(out, value, uninitializedMessage, this) : value;
  }

  /** Describes a read of a variable that may be empty: that is undefined, or the given error. */
  static int lowerCheck(Lowering out, int value, @Nullable String message, Node place) {
    if (message == null) {
      return out.choose(
          empty -> out.branchOnSame(true, empty, value, null), () -> value, out::undefined);
    }
    out.when(
        filled -> out.branchOnSame(false, filled, value, null),
        () ->
            out.fail(
                (a, b, c) -> {
                  throw Errors.referenceError(message).locate(place);
                }));
    return value;
  }
}
