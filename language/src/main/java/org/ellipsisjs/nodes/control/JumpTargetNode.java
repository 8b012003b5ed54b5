package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.lower.Lowering;

/** Where one jump lands. */
public final class JumpTargetNode extends StatementNode {
  private final Jump jump;
  @Child private StatementNode body;

  public JumpTargetNode(Jump jump, StatementNode body) {
    this.jump = jump;
    this.body = body;
  }

  @Override
  public int execute(VirtualFrame frame) {
    try {
      int code = body.execute(frame);
      return code == jump.code() ? NORMAL : code;
    } catch (Jump thrown) {
      if (thrown != jump) {
        throw thrown;
      }
      return NORMAL;
    }
  }

  @Override
  public void lower(Lowering out) {
    out.landing(jump, () -> out.run(body));
  }
}
