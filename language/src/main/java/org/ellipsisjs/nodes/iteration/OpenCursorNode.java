package org.ellipsisjs.nodes.iteration;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import java.util.function.IntSupplier;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.variadic.ArgumentList;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Starts a {@code for-of} or an array pattern. */
public final class OpenCursorNode extends ExpressionNode {
  private final Cursor cursor;
  @Child private ExpressionNode iterable;
  @Child private IteratorMethodNode method = IteratorMethodNodeGen.create();
  @Child private GetIteratorNode iterator;
  private final BranchProfile evaluated = BranchProfile.create();
  private final ConditionProfile byIndex = ConditionProfile.create();

  public OpenCursorNode(Cursor cursor, ExpressionNode iterable, @Nullable String description) {
    this.cursor = cursor;
    this.iterable = iterable;
    this.iterator = new GetIteratorNode(description);
  }

  @Override
  public Object execute(VirtualFrame frame) {
    frame.setObject(cursor.sourceSlot(), open(frame));
    cursor.setIndex(frame, 0);
    return Undefined.INSTANCE;
  }

  private Object open(VirtualFrame frame) {
    ArgumentList list = cursor.list();
    if (list != null && list.iteratesFrame(frame, this)) {
      return Cursor.IN_FRAME;
    }
    evaluated.enter();
    return sourceOf(iterable.execute(frame));
  }

  private Object sourceOf(Object value) {
    Object found = method.execute(value);
    return byIndex.profile(found == IteratorMethodNode.BY_INDEX)
        ? value
        : iterator.open(value, found);
  }

  @Override
  public int lower(Lowering out) {
    IntSupplier evaluate =
        () -> {
          int value = out.value(iterable);
          return out.choose(
              other ->
                  out.branch(
                      false,
                      other,
                      Form.IS_PLAIN_ARRAY,
                      null,
                      (given, b, c) -> given instanceof JsArray array && method.isPlainArray(array),
                      value),
              () -> value,
              () -> out.other((given, b, c) -> sourceOf(given), value));
        };
    ArgumentList list = cursor.list();
    int source =
        list == null
            ? evaluate.getAsInt()
            : out.choose(
                otherwise -> list.lowerIteratesFrame(out, otherwise),
                () -> out.constant(Cursor.IN_FRAME),
                evaluate);
    out.move(out.slot(cursor.sourceSlot()), source);
    out.move(out.slot(cursor.indexSlot()), out.constant(0));
    return out.undefined();
  }
}
