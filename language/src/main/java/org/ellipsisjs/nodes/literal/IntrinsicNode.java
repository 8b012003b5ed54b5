package org.ellipsisjs.nodes.literal;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** An intrinsic of the current realm. */
public final class IntrinsicNode extends ExpressionNode {
  private final Intrinsic which;

  public IntrinsicNode(Intrinsic which) {
    this.which = which;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return intrinsic(which);
  }

  @Override
  public int lower(Lowering out) {
    return out.intrinsic(which);
  }
}
