package org.ellipsisjs.nodes.variadic;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.function.IntSupplier;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.arraylike.CopySliceNode;
import org.ellipsisjs.nodes.arraylike.CopySliceNodeGen;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.array.Slice;
import org.jspecify.annotations.Nullable;

/** {@code ...operand}; its value is a {@link Slice}. */
public class SpreadNode extends ExpressionNode {
  private final @Nullable ArgumentList list;
  @Child private ExpressionNode operand;
  @Child private IterableSliceNode iterate;
  @Child private @Nullable CopySliceNode snapshot;
  private final BranchProfile evaluated = BranchProfile.create();

  /** {@code list} is the argument list that the operand names, if it names one. */
  public SpreadNode(
      ExpressionNode operand, @Nullable ArgumentList list, IterableSliceNode iterate) {
    this.operand = operand;
    this.list = list;
    this.iterate = iterate;
  }

  /** For when code runs between this spread and the use of its values. */
  public void takeSnapshots() {
    snapshot = CopySliceNodeGen.create();
  }

  @Override
  public Object execute(VirtualFrame frame) {
    if (list != null && list.iteratesFrame(frame, this)) {
      return list.slice(frame);
    }
    evaluated.enter();
    Slice values = iterate.execute(operand.execute(frame));
    return snapshot == null ? values : snapshot.snapshot(values);
  }

  @Override
  public int lower(Lowering out) {
    IntSupplier evaluate =
        () -> {
          int values =
              out.step(
                  Form.SPREAD,
                  null,
                  (iterable, b, c) -> iterate.execute(iterable),
                  out.value(operand));
          CopySliceNode copy = snapshot;
          return copy == null
              ? values
              : out.quiet((slice, b, c) -> copy.snapshot((Slice) slice), values);
        };
    ArgumentList named = list;
    return named == null
        ? evaluate.getAsInt()
        : out.choose(
            otherwise -> named.lowerIteratesFrame(out, otherwise),
            () -> named.lowerSlice(out),
            evaluate);
  }
}
