package org.ellipsisjs.nodes.variadic;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Arrays;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.arraylike.CopySliceNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** Builds the array of a rest parameter. */
public abstract class CollectRestNode extends ExpressionNode {
  final ArgumentList list;

  CollectRestNode(ArgumentList list) {
    this.list = list;
  }

  @Specialization(guards = "list.count(frame) == 0")
  JsArray empty(VirtualFrame frame) {
    return new JsArray(intrinsic(Intrinsic.ARRAY_PROTOTYPE), Elements.EMPTY, 0);
  }

  @Specialization(guards = {"list.count(frame) != 0", "list.isShortAndAllInts(frame)"})
  @ExplodeLoop
  JsArray ints(VirtualFrame frame) {
    int[] values = new int[list.count(frame)];
    for (int i = 0; i < list.count(frame); i++) {
      values[i] = (Integer) list.at(frame, i);
    }
    return new JsArray(intrinsic(Intrinsic.ARRAY_PROTOTYPE), values, values.length);
  }

  @Specialization(guards = "list.count(frame) != 0", replaces = "ints")
  JsArray some(VirtualFrame frame, @Cached CopySliceNode copy) {
    Slice values = copy.snapshot(list.slice(frame));
    return new JsArray(intrinsic(Intrinsic.ARRAY_PROTOTYPE), values.store(), values.count());
  }

  @Override
  public int lower(Lowering out) {
    return out.step(
        Form.ARRAY,
        new boolean[] {true},
        (parts, b, c) -> {
          Slice values = (Slice) ((Object[]) parts)[0];
          int from = values.count() == 0 ? 0 : values.offset();
          return JsArray.of(
              Arrays.copyOfRange((Object[]) values.store(), from, from + values.count()));
        },
        list.lowerSlice(out));
  }
}
