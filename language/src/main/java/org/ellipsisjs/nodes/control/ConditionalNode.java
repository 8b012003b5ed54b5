package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.literal.ConstantNode;
import org.ellipsisjs.nodes.lower.Lowering;

/** {@code condition ? consequent : alternate} */
public final class ConditionalNode extends ExpressionNode {
  @Child private ExpressionNode condition;
  @Child private ExpressionNode consequent;
  @Child private ExpressionNode alternate;
  private final CountingConditionProfile profile = CountingConditionProfile.create();
  private final NumberMerge merge = new NumberMerge();

  public ConditionalNode(
      ExpressionNode condition, ExpressionNode consequent, ExpressionNode alternate) {
    this.condition = condition;
    this.consequent = consequent;
    this.alternate = alternate;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return profile.profile(condition.test(frame))
        ? merge.prepare(consequent.execute(frame))
        : merge.prepare(alternate.execute(frame));
  }

  @Override
  public int executeInt(VirtualFrame frame) throws UnexpectedResultException {
    return profile.profile(condition.test(frame))
        ? consequent.executeInt(frame)
        : alternate.executeInt(frame);
  }

  @Override
  public boolean executeBoolean(VirtualFrame frame) throws UnexpectedResultException {
    return profile.profile(condition.test(frame))
        ? consequent.executeBoolean(frame)
        : alternate.executeBoolean(frame);
  }

  @Override
  public boolean isAlwaysBoolean() {
    return consequent.isAlwaysBoolean() && alternate.isAlwaysBoolean();
  }

  @Override
  public int lower(Lowering out) {
    return out.choose(
        no -> out.branch(false, no, condition),
        () -> out.value(consequent),
        () -> out.value(alternate));
  }

  @Override
  public void lowerTest(Lowering out, boolean when, Lowering.Mark target) {
    Lowering.Mark end = out.mark();
    // In a condition, "a && b" and "a || b" have a constant on one side.
    if (alternate instanceof ConstantNode constant) {
      out.branch(false, constant.isTrue() == when ? target : end, condition);
      out.branch(when, target, consequent);
    } else if (consequent instanceof ConstantNode constant) {
      out.branch(true, constant.isTrue() == when ? target : end, condition);
      out.branch(when, target, alternate);
    } else {
      super.lowerTest(out, when, target);
    }
    out.bind(end);
  }
}
