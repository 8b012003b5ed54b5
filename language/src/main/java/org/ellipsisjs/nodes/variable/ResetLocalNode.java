package org.ellipsisjs.nodes.variable;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.value.Undefined;

/** Empties a slot or makes it undefined, without widening the type that it is written with. */
public final class ResetLocalNode extends ExpressionNode {
  private final Local local;
  private final int slot;
  private final boolean empty;

  public ResetLocalNode(Local local, boolean empty) {
    this.local = local;
    this.slot = local.slot();
    this.empty = empty;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    if (empty) {
      frame.clear(slot);
    } else {
      frame.setObject(slot, Undefined.INSTANCE);
    }
    return Undefined.INSTANCE;
  }

  @Override
  public int lower(Lowering out) {
    out.move(local.lower(out), empty && local.checked ? out.constant(null) : out.undefined());
    return out.undefined();
  }
}
