package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.ellipsisjs.nodes.ExpressionNode;

/** {@code condition ? consequent : alternate} */
public final class ConditionalNode extends ExpressionNode {
  @Child private ExpressionNode condition;
  @Child private ExpressionNode consequent;
  @Child private ExpressionNode alternate;
  private final CountingConditionProfile profile = CountingConditionProfile.create();

  public ConditionalNode(
      ExpressionNode condition, ExpressionNode consequent, ExpressionNode alternate) {
    this.condition = condition;
    this.consequent = consequent;
    this.alternate = alternate;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return profile.profile(condition.test(frame))
        ? consequent.execute(frame)
        : alternate.execute(frame);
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
}
