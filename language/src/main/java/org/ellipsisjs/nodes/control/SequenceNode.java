package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Lowering;

/** Expressions in order, with the value of the last. */
public final class SequenceNode extends ExpressionNode {
  @Children private final ExpressionNode[] effects;
  @Child private ExpressionNode last;

  public SequenceNode(ExpressionNode[] effects, ExpressionNode last) {
    this.effects = effects;
    this.last = last;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    runEffects(frame);
    return last.execute(frame);
  }

  @Override
  public void executeVoid(VirtualFrame frame) {
    runEffects(frame);
    last.executeVoid(frame);
  }

  @ExplodeLoop
  private void runEffects(VirtualFrame frame) {
    for (ExpressionNode effect : effects) {
      effect.executeVoid(frame);
    }
  }

  @Override
  public boolean isAlwaysBoolean() {
    return last.isAlwaysBoolean();
  }

  @Override
  public int lower(Lowering out) {
    for (ExpressionNode effect : effects) {
      out.effect(effect);
    }
    return out.value(last);
  }
}
