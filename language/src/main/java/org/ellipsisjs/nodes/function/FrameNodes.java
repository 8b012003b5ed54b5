package org.ellipsisjs.nodes.function;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;

/** Nodes that read the array of a call. */
public final class FrameNodes {
  private FrameNodes() {}

  /** The running function. */
  public static final class Callee extends ExpressionNode {
    @Override
    public Object execute(VirtualFrame frame) {
      return FrameLayout.callee(frame.getArguments());
    }
  }

  /** {@code new.target} */
  public static final class NewTarget extends ExpressionNode {
    @Override
    public Object execute(VirtualFrame frame) {
      return FrameLayout.newTarget(frame.getArguments());
    }
  }

  /** One argument, or undefined. */
  public static final class Argument extends ExpressionNode {
    private final int index;
    private final ConditionProfile passed = ConditionProfile.create();

    public Argument(int index) {
      this.index = FrameLayout.FIRST_ARGUMENT + index;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      Object[] values = frame.getArguments();
      return passed.profile(index < values.length) ? values[index] : Undefined.INSTANCE;
    }

    @Override
    public boolean isPure() {
      return true;
    }
  }

  /** https://tc39.es/ecma262/#sec-ordinarycallbindthis */
  public static final class Receiver extends ExpressionNode {
    private final boolean strict;
    private final BranchProfile nullish = BranchProfile.create();
    private final BranchProfile primitive = BranchProfile.create();

    public Receiver(boolean strict) {
      this.strict = strict;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      Object receiver = FrameLayout.receiver(frame.getArguments());
      if (strict || receiver instanceof JsObject) {
        return receiver;
      }
      if (Null.isNullish(receiver)) {
        nullish.enter();
        return realm().globalObject();
      }
      primitive.enter();
      return Conversions.toObject(receiver);
    }
  }
}
