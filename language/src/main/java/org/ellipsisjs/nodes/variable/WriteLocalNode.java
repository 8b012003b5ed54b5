package org.ellipsisjs.nodes.variable;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import org.ellipsisjs.nodes.ExpressionNode;

/** Writes a frame slot, without boxing while the value keeps the slot's type. */
public final class WriteLocalNode extends ExpressionNode {
  private final Local local;
  @Child private ExpressionNode value;
  @CompilationFinal private boolean mixed;

  public WriteLocalNode(Local local, ExpressionNode value) {
    this.local = local;
    this.value = value;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Object result = value.execute(frame);
    local.store(frame, result);
    return result;
  }

  @Override
  public void executeVoid(VirtualFrame frame) {
    Local.Type type = local.type();
    try {
      if (type == Local.Type.INT && !mixed) {
        frame.setInt(local.slot(), value.executeInt(frame));
      } else if (type == Local.Type.DOUBLE && !mixed) {
        frame.setDouble(local.slot(), value.executeDouble(frame));
      } else {
        local.store(frame, value.execute(frame));
      }
    } catch (UnexpectedResultException e) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      mixed = true;
      local.store(frame, e.getResult());
    }
  }
}
