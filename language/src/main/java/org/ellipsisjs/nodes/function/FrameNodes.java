package org.ellipsisjs.nodes.function;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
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

    @Override
    public int lower(Lowering out) {
      return out.callee();
    }
  }

  /** {@code new.target} */
  public static final class NewTarget extends ExpressionNode {
    @Override
    public Object execute(VirtualFrame frame) {
      return FrameLayout.newTarget(frame.getArguments());
    }

    @Override
    public int lower(Lowering out) {
      return out.newTarget();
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

    @Override
    public int lower(Lowering out) {
      return out.argument(index - FrameLayout.FIRST_ARGUMENT);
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

    @Override
    public int lower(Lowering out) {
      int given = out.receiver();
      if (strict) {
        return given;
      }
      return out.choose(
          no -> out.branchOnClass(false, no, given, JsObject.class),
          () -> given,
          () ->
              out.choose(
                  no -> out.branchOnNullish(false, no, given),
                  () -> out.intrinsic(Intrinsic.GLOBAL),
                  () -> out.other((value, b, c) -> Conversions.toObject(value), given)));
    }
  }
}
