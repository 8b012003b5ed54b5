package org.ellipsisjs.nodes.operator;

import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.operation.NumericOperator;

/** An operator with one operand. */
@NodeChild(value = "operand", type = ExpressionNode.class)
public abstract class UnaryNode extends ExpressionNode {
  /**
   * Final, so that the DSL does not generate it. With an implicit cast, the generated method loses
   * a double operand if the node has so far seen only ints.
   */
  @Override
  public final double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
    return super.executeDouble(frame);
  }

  abstract ExpressionNode getOperand();

  abstract Object executeOn(Object operand);

  final int lowerAs(Lowering out, Form form) {
    return out.step(form, null, (value, b, c) -> executeOn(value), out.value(getOperand()));
  }

  /** Describes an operator that does the same on a number as this one with a constant. */
  final int lowerAs(Lowering out, NumericOperator operator, int right) {
    return out.step(
        Form.NUMERIC,
        operator,
        (value, b, c) -> BinaryNode.whole(executeOn(value)),
        out.value(getOperand()),
        out.constant(right));
  }
}
