package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.jspecify.annotations.Nullable;

/** {@code break}, {@code continue} or {@code return}; the last first stores its value. */
public final class JumpNode extends StatementNode {
  private final Jump jump;
  @Child private @Nullable ExpressionNode before;

  public JumpNode(Jump jump, @Nullable ExpressionNode before) {
    this.jump = jump;
    this.before = before;
  }

  @Override
  public int execute(VirtualFrame frame) {
    if (before != null) {
      before.executeVoid(frame);
    }
    return jump.take();
  }

  @Override
  public void lower(Lowering out) {
    if (before != null) {
      out.value(before);
    }
    out.take(jump);
  }
}
