package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.lower.Lowering;

/** An expression as a statement. */
public final class EffectNode extends StatementNode {
  @Child private ExpressionNode expression;

  public EffectNode(ExpressionNode expression) {
    this.expression = expression;
  }

  @Override
  public int execute(VirtualFrame frame) {
    expression.executeVoid(frame);
    return NORMAL;
  }

  @Override
  public void lower(Lowering out) {
    out.value(expression);
  }
}
