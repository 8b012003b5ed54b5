package org.ellipsisjs.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.call.Encapsulation;

/** Evaluates its operands and hands them to plain Java: for steps too rare to specialise. */
public final class RuntimeCallNode extends ExpressionNode {
  /** Runs behind a boundary. */
  public interface Operation {
    Object apply(Object[] operands);
  }

  private final Operation operation;
  @Children private final ExpressionNode[] operands;

  public RuntimeCallNode(Operation operation, ExpressionNode... operands) {
    this.operation = operation;
    this.operands = operands;
  }

  @Override
  @ExplodeLoop
  public Object execute(VirtualFrame frame) {
    Object[] values = new Object[operands.length];
    for (int i = 0; i < operands.length; i++) {
      values[i] = operands[i].execute(frame);
    }
    return apply(values);
  }

  @TruffleBoundary(transferToInterpreterOnException = false)
  private Object apply(Object[] values) {
    Encapsulation inside = Encapsulation.enter(this);
    try {
      return operation.apply(values);
    } finally {
      inside.leave();
    }
  }

  @Override
  public int lower(Lowering out) {
    return out.step(
        Form.OTHER_PACKED, null, (all, b, c) -> apply((Object[]) all), out.values(operands));
  }
}
