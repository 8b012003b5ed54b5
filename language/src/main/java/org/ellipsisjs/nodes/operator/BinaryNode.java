package org.ellipsisjs.nodes.operator;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.number.Numbers;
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

  abstract ExpressionNode getLeft();

  abstract ExpressionNode getRight();

  abstract Object executeOn(Object left, Object right);

  /** Describes an operator that does this on numbers. */
  final int lowerAs(Lowering out, Form form, NumericOperator operator) {
    return out.step(
        form,
        operator,
        (left, right, c) -> whole(executeOn(left, right)),
        out.values(getLeft(), getRight()));
  }

  /** Lowered steps keep a whole number as an int, so that one fraction does not spread. */
  static Object whole(Object result) {
    if (result instanceof Double number) {
      return Numbers.isInt(number) ? (Object) number.intValue() : result;
    }
    return result instanceof Long sum ? Numbers.of(sum) : result;
  }
}
