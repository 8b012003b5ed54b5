package org.ellipsisjs.nodes.iteration;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.InlinedConditionProfile;
import java.util.Objects;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.arraylike.GetElementNode;
import org.ellipsisjs.nodes.arraylike.LengthNode;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.nodes.variadic.ArgumentList;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.jspecify.annotations.Nullable;

/** Takes one step, and stores the value if there is one. Its result says whether there was. */
public final class AdvanceCursorNode extends ExpressionNode {
  private final Cursor cursor;
  @Child private Step step;

  /** The target is null for a hole in a pattern, which does not read an iterator result's value. */
  public AdvanceCursorNode(Cursor cursor, @Nullable Local target) {
    this.cursor = cursor;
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
      if (source.isDone()) {
        return false;
      }
      Object value = target == null ? step.step(source) : step.stepValue(source);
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
