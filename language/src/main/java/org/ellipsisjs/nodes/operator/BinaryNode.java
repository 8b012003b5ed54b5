package org.ellipsisjs.nodes.operator;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.operation.NumericOperator;

/** An operator with two operands. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
public abstract class BinaryNode extends ExpressionNode {
  /** Final for the reason that {@code UnaryNode} gives. */
  @Override
  public final double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
    return super.executeDouble(frame);
  }

  /** The general path, whose errors point at this operator. */
  @TruffleBoundary
  final Object applyToAny(NumericOperator operator, Object left, Object right) {
    try {
      return operator.apply(left, right);
    } catch (JsException thrown) {
      throw thrown.locate(this);
    }
  }
}
