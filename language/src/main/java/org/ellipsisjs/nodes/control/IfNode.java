package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.jspecify.annotations.Nullable;

/** {@code if} */
public final class IfNode extends StatementNode {
  @Child private ExpressionNode condition;
  @Child private StatementNode consequent;
  @Child private @Nullable StatementNode alternate;
  private final CountingConditionProfile profile = CountingConditionProfile.create();

  public IfNode(
      ExpressionNode condition, StatementNode consequent, @Nullable StatementNode alternate) {
    this.condition = condition;
    this.consequent = consequent;
    this.alternate = alternate;
  }

  @Override
  public int execute(VirtualFrame frame) {
    if (profile.profile(condition.test(frame))) {
      return consequent.execute(frame);
    }
    return alternate == null ? NORMAL : alternate.execute(frame);
  }

  @Override
  public void lower(Lowering out) {
    Lowering.Mark otherwise = out.mark();
    Lowering.Mark end = out.mark();
    out.branch(false, otherwise, condition);
    out.run(consequent);
    if (alternate != null) {
      out.jump(end);
    }
    out.bind(otherwise);
    if (alternate != null) {
      out.run(alternate);
    }
    out.bind(end);
  }
}
