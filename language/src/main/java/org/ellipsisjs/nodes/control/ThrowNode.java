package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.error.JsException;

/** {@code throw} */
public final class ThrowNode extends StatementNode {
  @Child private ExpressionNode value;

  public ThrowNode(ExpressionNode value) {
    this.value = value;
  }

  @Override
  public int execute(VirtualFrame frame) {
    throw new JsException(value.execute(frame), this);
  }

  @Override
  public void lower(Lowering out) {
    out.fail(
        (thrown, b, c) -> {
          throw new JsException(thrown, this);
        },
        out.value(value));
  }
}
