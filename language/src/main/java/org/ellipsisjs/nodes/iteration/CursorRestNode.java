package org.ellipsisjs.nodes.iteration;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.arraylike.ArrayLikeSliceNode;
import org.ellipsisjs.nodes.arraylike.CopySliceNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.variadic.ArgumentList;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;

/** The array of a pattern's rest element. */
public final class CursorRestNode extends ExpressionNode {
  private final Cursor cursor;
  @Child private Remaining remaining;

  public CursorRestNode(Cursor cursor) {
    this.cursor = cursor;
    this.remaining = CursorRestNodeFactory.RemainingNodeGen.create();
  }

  @Override
  public Object execute(VirtualFrame frame) {
    ArgumentList list = cursor.list();
    Slice passed = list == null ? Slice.EMPTY : list.slice(frame);
    Slice values = remaining.execute(cursor.source(frame), cursor.index(frame), passed);
    cursor.setIndex(frame, Cursor.ENDED);
    return toArray(values);
  }

  private JsArray toArray(Slice values) {
    return new JsArray(
        intrinsic(Intrinsic.ARRAY_PROTOTYPE),
        values.count() == 0 ? Elements.EMPTY : values.store(),
        values.count());
  }

  @Override
  public int lower(Lowering out) {
    int source = cursor.lowerSource(out);
    int index = out.slot(cursor.indexSlot());
    ArgumentList list = cursor.list();
    int all = list == null ? out.constant(Slice.EMPTY) : list.lowerSlice(out);
    int array =
        out.other(
            (walked, at, passed) ->
                toArray(remaining.execute(walked, (Integer) at, (Slice) passed)),
            source,
            index,
            all);
    out.move(index, out.constant(Cursor.ENDED));
    return array;
  }

  @ImportStatic({Cursor.class, ArrayLikeSliceNode.class})
  abstract static class Remaining extends JsNode {
    abstract Slice execute(Object source, int index, Slice passed);

    @Specialization(guards = "source == IN_FRAME")
    static Slice inFrame(
        Object source, int index, Slice passed, @Shared @Cached CopySliceNode copy) {
      return copy.snapshot(from(passed, index));
    }

    @Specialization(guards = "isSliceable(source)")
    static Slice dense(
        JsArray source, int index, Slice passed, @Shared @Cached CopySliceNode copy) {
      return copy.snapshot(from(Slice.ofElements(source), index));
    }

    @Specialization
    @TruffleBoundary
    static Slice byIndex(JsObject source, int index, Slice passed) {
      List<Object> values = new ArrayList<>();
      for (long at = index; at >= 0 && at < Operations.lengthOfArrayLike(source); at++) {
        Safepoint.poll(null);
        if (values.size() >= IteratorStepNode.limitFor(source)) {
          throw Errors.rangeError("Invalid array length");
        }
        values.add(source.get(Keys.of(at)));
      }
      return Slice.of(values.toArray());
    }

    @Specialization
    static Slice byProtocol(
        IteratorRecord source, int index, Slice passed, @Cached IteratorStepNode step) {
      return source.isDone() ? Slice.EMPTY : step.drain(source);
    }

    private static Slice from(Slice all, int index) {
      int skipped = index < 0 ? all.count() : Math.min(index, all.count());
      return new Slice(all.store(), all.offset() + skipped, all.count() - skipped);
    }
  }
}
