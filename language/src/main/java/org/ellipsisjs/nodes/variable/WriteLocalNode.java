package org.ellipsisjs.nodes.variable;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Lowering;

/** Writes a frame slot, without boxing while the value keeps this site's type. */
public final class WriteLocalNode extends ExpressionNode {
  private final Local local;
  @Child private ExpressionNode value;
  @CompilationFinal private Local.Type own = Local.Type.UNSEEN;
  @CompilationFinal private boolean mixed;

  public WriteLocalNode(Local local, ExpressionNode value) {
    this.local = local;
    this.value = value;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Object result = value.execute(frame);
    store(frame, result);
    return result;
  }

  @Override
  public void executeVoid(VirtualFrame frame) {
    Local.Type type = local.typeFor(own);
    try {
      if (type == Local.Type.INT && !mixed) {
        frame.setInt(local.slot(), value.executeInt(frame));
      } else if (type == Local.Type.DOUBLE && !mixed) {
        frame.setDouble(local.slot(), value.executeDouble(frame));
      } else {
        store(frame, value.execute(frame));
      }
    } catch (UnexpectedResultException e) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      mixed = true;
      store(frame, e.getResult());
    }
  }

  private void store(VirtualFrame frame, Object result) {
    if (!local.tryStore(frame, own, result)) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      own = local.widen(own, result);
      store(frame, result);
    }
  }

  @Override
  public int lower(Lowering out) {
    int result = out.value(value);
    out.move(local.lower(out), result);
    return result;
  }
}
