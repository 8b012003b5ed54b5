package org.ellipsisjs.nodes.coroutine;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ControlFlowException;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.control.Jump;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.error.JsException;
import org.jspecify.annotations.Nullable;

/** A yield or an await. Its value is what the body is resumed with. */
public final class SuspendNode extends ExpressionNode {
  /** Unwinds a body to its root. It is not a {@link Jump}, so no finalizer runs. */
  static final class Suspension extends ControlFlowException {
    @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace and no state.
    static final Suspension INSTANCE = new Suspension();
  }

  private final int coroutineSlot;
  private final Coroutine.State reason;
  private final Local result;
  private final @Nullable Local resumption;
  @Child private ExpressionNode operand;
  private final BranchProfile abrupt = BranchProfile.create();

  /**
   * @param result the slot of the function's return value
   * @param resumption if given, it gets the kind of resumption, and the node does not act on that
   */
  public SuspendNode(
      Local coroutine,
      Coroutine.State reason,
      ExpressionNode operand,
      Local result,
      @Nullable Local resumption) {
    this.coroutineSlot = coroutine.slot();
    this.reason = reason;
    this.operand = operand;
    this.result = result;
    this.resumption = resumption;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Object passedOut = operand.execute(frame);
    Coroutine coroutine = (Coroutine) frame.getObject(coroutineSlot);
    if (!coroutine.isReplaying()) {
      coroutine.suspend(reason, passedOut, this);
      throw Suspension.INSTANCE;
    }
    Coroutine.Resumption how = coroutine.arrive();
    if (resumption != null) {
      resumption.store(frame, how);
    } else if (how != Coroutine.Resumption.NEXT) {
      abrupt.enter();
      if (how == Coroutine.Resumption.THROW) {
        throw new JsException(coroutine.value());
      }
      result.store(frame, coroutine.value());
      throw Jump.RETURN;
    }
    return coroutine.value();
  }

  @Override
  public int lower(Lowering out) {
    int coroutine = out.slot(coroutineSlot);
    out.suspend(coroutine, reason, out.value(operand));
    int how = out.quiet((resumed, b, c) -> ((Coroutine) resumed).arrive(), coroutine);
    int sent = out.quiet((resumed, b, c) -> ((Coroutine) resumed).value(), coroutine);
    if (resumption != null) {
      out.move(resumption.lower(out), how);
      return sent;
    }
    out.when(
        next -> out.branchOnSame(true, next, how, Coroutine.Resumption.NEXT),
        () -> {
          out.when(
              returns -> out.branchOnSame(false, returns, how, Coroutine.Resumption.THROW),
              () ->
                  out.fail(
                      (thrown, b, c) -> {
                        throw new JsException(thrown);
                      },
                      sent));
          out.move(result.lower(out), sent);
          out.take(Jump.RETURN);
        });
    return sent;
  }
}
