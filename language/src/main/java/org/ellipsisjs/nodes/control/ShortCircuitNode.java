package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.operator.ToBooleanNode;
import org.ellipsisjs.nodes.operator.ToBooleanNodeGen;
import org.ellipsisjs.runtime.value.Null;

/** {@code &&}, {@code ||} and {@code ??}, where the value matters and not only its truth. */
public final class ShortCircuitNode extends ExpressionNode {
  /** What the left value must be for the right side to be skipped. */
  public enum Keeps {
    FALSY,
    TRUTHY,
    NOT_NULLISH
  }

  private final Keeps keeps;
  @Child private ExpressionNode left;
  @Child private ExpressionNode right;
  @Child private ToBooleanNode toBoolean = ToBooleanNodeGen.create();
  private final CountingConditionProfile profile = CountingConditionProfile.create();
  private final NumberMerge merge = new NumberMerge();

  public ShortCircuitNode(Keeps keeps, ExpressionNode left, ExpressionNode right) {
    this.keeps = keeps;
    this.left = left;
    this.right = right;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Object value = left.execute(frame);
    boolean keep =
        keeps == Keeps.NOT_NULLISH
            ? !Null.isNullish(value)
            : toBoolean.execute(value) == (keeps == Keeps.TRUTHY);
    return profile.profile(keep) ? merge.prepare(value) : merge.prepare(right.execute(frame));
  }

  @Override
  public int lower(Lowering out) {
    int result = out.temporary();
    Lowering.Mark end = out.mark();
    out.move(result, out.value(left));
    if (keeps == Keeps.NOT_NULLISH) {
      out.branchOnNullish(false, end, result);
    } else {
      out.branchOnTruth(keeps == Keeps.TRUTHY, end, result);
    }
    out.move(result, out.value(right));
    out.bind(end);
    return result;
  }
}
