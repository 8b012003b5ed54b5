package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.value.Undefined;

/** Adds one to a counter of coverage. */
public final class CountNode extends ExpressionNode {
  private final long[] counter;

  public CountNode(long[] counter) {
    this.counter = counter;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return count();
  }

  private Object count() {
    counter[0]++;
    return Undefined.INSTANCE;
  }

  @Override
  public int lower(Lowering out) {
    return out.step(Form.OTHER, null, (a, b, c) -> count());
  }
}
