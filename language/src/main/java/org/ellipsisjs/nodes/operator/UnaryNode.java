package org.ellipsisjs.nodes.operator;

import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import org.ellipsisjs.nodes.ExpressionNode;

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
}
