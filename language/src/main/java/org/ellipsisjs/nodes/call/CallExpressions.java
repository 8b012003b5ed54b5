package org.ellipsisjs.nodes.call;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** The expressions that find a callee and its receiver for an {@link InvocationNode}. */
public final class CallExpressions {
  private CallExpressions() {}

  /** A call whose receiver, if any, does not come from a plain {@code object.name}. */
  public static final class Call extends ExpressionNode {
    @Child private ExpressionNode callee;
    @Child private @Nullable ExpressionNode receiver;
    @Child private InvocationNode invocation;

    /** The receiver is evaluated after the callee. */
    public Call(
        ExpressionNode callee, @Nullable ExpressionNode receiver, InvocationNode invocation) {
      this.callee = callee;
      this.receiver = receiver;
      this.invocation = invocation;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      Object function = callee.execute(frame);
      return invocation.invoke(
          frame,
          function,
          receiver == null ? Undefined.INSTANCE : receiver.execute(frame),
          Undefined.INSTANCE,
          false);
    }

    @Override
    public int lower(Lowering out) {
      int function = out.hold(out.value(callee));
      int self = receiver == null ? out.undefined() : out.hold(out.value(receiver));
      return invocation.lower(out, new int[] {function, self, out.undefined()}, false);
    }
  }

  /** {@code object.name(...)} */
  public static final class MethodCall extends ExpressionNode {
    @Child private ExpressionNode object;
    @Child private GetPropertyNode method;
    @Child private InvocationNode invocation;

    public MethodCall(ExpressionNode object, GetPropertyNode method, InvocationNode invocation) {
      this.object = object;
      this.method = method;
      this.invocation = invocation;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      Object receiver = object.execute(frame);
      return invocation.invoke(frame, method.get(receiver), receiver, Undefined.INSTANCE, false);
    }

    @Override
    public int lower(Lowering out) {
      int self = out.hold(out.value(object));
      return invocation.lower(
          out, new int[] {method.lower(out, self), self, out.undefined()}, false);
    }
  }

  /** {@code new}, or with a new.target of its own {@code super(...)}. */
  public static final class Construct extends ExpressionNode {
    @Child private ExpressionNode callee;
    @Child private @Nullable ExpressionNode newTarget;
    @Child private InvocationNode invocation;

    public Construct(
        ExpressionNode callee, @Nullable ExpressionNode newTarget, InvocationNode invocation) {
      this.callee = callee;
      this.newTarget = newTarget;
      this.invocation = invocation;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      Object constructor = callee.execute(frame);
      return invocation.invoke(
          frame,
          constructor,
          Undefined.INSTANCE,
          newTarget == null ? constructor : newTarget.execute(frame),
          true);
    }

    @Override
    public int lower(Lowering out) {
      int constructor = out.hold(out.value(callee));
      int target = newTarget == null ? constructor : out.hold(out.value(newTarget));
      return invocation.lower(out, new int[] {constructor, out.undefined(), target}, true);
    }
  }
}
