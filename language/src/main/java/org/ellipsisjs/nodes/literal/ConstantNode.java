package org.ellipsisjs.nodes.literal;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Lowering;

/** A primitive, or anything else that belongs to no context. */
public final class ConstantNode extends ExpressionNode {
  private final Object value;

  public ConstantNode(Object value) {
    this.value = value;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return value;
  }

  @Override
  public boolean isPure() {
    return true;
  }

  @Override
  public boolean isAlwaysBoolean() {
    return value instanceof Boolean;
  }

  @Override
  public int lower(Lowering out) {
    return out.constant(value);
  }

  public boolean isTrue() {
    return value instanceof Boolean truth && truth;
  }
}
