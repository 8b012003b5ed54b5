package org.ellipsisjs.nodes.iteration;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.InlinedConditionProfile;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.arraylike.ArrayLikeNode;
import org.ellipsisjs.nodes.arraylike.GetElementNode;
import org.ellipsisjs.nodes.arraylike.LengthNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.nodes.variadic.ArgumentList;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.jspecify.annotations.Nullable;

/** Takes one step, and stores the value if there is one. Its result says whether there was. */
public final class AdvanceCursorNode extends ExpressionNode {
  private final Cursor cursor;
  private final @Nullable Local destination;
  @Child private Step step;

  /** The target is null for a hole in a pattern, which does not read an iterator result's value. */
  public AdvanceCursorNode(Cursor cursor, @Nullable Local target) {
    this.cursor = cursor;
    this.destination = target;
    this.step = AdvanceCursorNodeFactory.StepNodeGen.create(cursor, target);
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return executeBoolean(frame);
  }

  @Override
  public boolean executeBoolean(VirtualFrame frame) {
    return step.execute(frame, cursor.source(frame));
  }

  @Override
  public boolean isAlwaysBoolean() {
    return true;
  }

  @Override
  public int lower(Lowering out) {
    return out.truth(this);
  }

  @Override
  public void lowerTest(Lowering out, boolean when, Lowering.Mark target) {
    Lowering.Mark after = out.mark();
    Lowering.Mark found = when ? target : after;
    Lowering.Mark ended = when ? after : target;
    int source = cursor.lowerSource(out);
    ArgumentList list = cursor.list();
    if (list != null) {
      out.when(
          other -> out.branchOnSame(false, other, source, Cursor.IN_FRAME),
          () ->
              lowerByIndex(
                  out,
                  () -> list.lowerCount(out),
                  index -> list.lowerGet(out, index),
                  found,
                  ended));
    }
    ArrayLikeNode elements = insert(new ArrayLikeNode());
    out.when(
        protocol -> out.branchOnClass(true, protocol, source, IteratorRecord.class),
        () ->
            lowerByIndex(
                out,
                () -> elements.lowerLength(out, source),
                index -> elements.lowerGet(out, source, index),
                found,
                ended));
    IteratorStepNode next = insert(IteratorStepNode.create());
    int value =
        out.other(
            (record, b, c) -> take(next, (IteratorRecord) record, destination != null), source);
    out.branchOnSame(true, ended, value, null);
    lowerFound(out, value, found);
    out.bind(after);
  }

  private void lowerByIndex(
      Lowering out,
      IntSupplier count,
      IntUnaryOperator element,
      Lowering.Mark found,
      Lowering.Mark ended) {
    int slot = out.slot(cursor.indexSlot());
    int index = out.hold(slot);
    Lowering.Mark beyond = out.mark();
    out.branchOnLess(true, beyond, index, out.constant(0));
    out.branchOnLess(false, beyond, index, count.getAsInt());
    out.move(slot, out.add(index, out.constant(1)));
    lowerFound(out, element.applyAsInt(index), found);
    out.bind(beyond);
    out.move(slot, out.constant(Cursor.ENDED));
    out.jump(ended);
  }

  private void lowerFound(Lowering out, int value, Lowering.Mark found) {
    if (destination != null) {
      out.move(destination.lower(out), value);
    }
    out.jump(found);
  }

  /** Null at the end. */
  private static @Nullable Object take(
      IteratorStepNode step, IteratorRecord source, boolean wantsValue) {
    if (source.isDone()) {
      return null;
    }
    return wantsValue ? step.stepValue(source) : step.step(source);
  }

  @ImportStatic(Cursor.class)
  abstract static class Step extends JsNode {
    private final Cursor cursor;
    private final @Nullable Local target;

    Step(Cursor cursor, @Nullable Local target) {
      this.cursor = cursor;
      this.target = target;
    }

    abstract boolean execute(VirtualFrame frame, Object source);

    @Specialization(guards = "source == IN_FRAME")
    boolean inFrame(
        VirtualFrame frame, Object source, @Shared @Cached InlinedConditionProfile ends) {
      ArgumentList list = Objects.requireNonNull(cursor.list());
      int index = cursor.index(frame);
      if (ends.profile(this, index >= list.count(frame) || index < 0)) {
        return end(frame);
      }
      cursor.setIndex(frame, index + 1);
      return found(frame, list.get(frame, index));
    }

    @Specialization
    boolean byIndex(
        VirtualFrame frame,
        JsObject source,
        @Cached LengthNode length,
        @Cached GetElementNode element,
        @Shared @Cached InlinedConditionProfile ends) {
      int index = cursor.index(frame);
      if (ends.profile(this, index < 0 || index >= length.execute(source))) {
        return end(frame);
      }
      cursor.setIndex(frame, index + 1);
      return found(frame, element.execute(source, index));
    }

    @Specialization
    boolean byProtocol(VirtualFrame frame, IteratorRecord source, @Cached IteratorStepNode step) {
      Object value = take(step, source, target != null);
      return value != null && found(frame, value);
    }

    private boolean end(VirtualFrame frame) {
      cursor.setIndex(frame, Cursor.ENDED);
      return false;
    }

    private boolean found(VirtualFrame frame, Object value) {
      if (target != null) {
        target.store(frame, value);
      }
      return true;
    }
  }
}
