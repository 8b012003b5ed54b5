package org.ellipsisjs.nodes.call;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.call.FrameLayout;

/** Arguments with no spread among them. */
public final class PlainInvocationNode extends InvocationNode {
  @Children private final ExpressionNode[] arguments;
  @Child private CallNode call = CallNode.create();

  public PlainInvocationNode(String calleeText, ExpressionNode[] arguments) {
    super(calleeText);
    this.arguments = arguments;
  }

  @Override
  @ExplodeLoop
  public Object invoke(
      VirtualFrame frame, Object callee, Object receiver, Object newTarget, boolean constructs) {
    Object[] values = FrameLayout.allocate(callee, receiver, newTarget, arguments.length);
    for (int i = 0; i < arguments.length; i++) {
      values[FrameLayout.FIRST_ARGUMENT + i] = arguments[i].execute(frame);
    }
    check(callee, constructs);
    return call.execute(callee, values);
  }

  @Override
  public int lower(Lowering out, int[] head, boolean constructs) {
    return lowerPlain(out, call, constructs, Lowering.join(head, out.values(arguments)));
  }
}
