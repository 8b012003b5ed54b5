package org.ellipsisjs.nodes.variadic;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.ValueProfile;
import java.util.Arrays;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.call.CallNode;
import org.ellipsisjs.nodes.call.InvocationNode;
import org.ellipsisjs.nodes.explain.RecordedApplyNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** The invocations that pass on a list. */
public final class SpreadInvocations {

  private SpreadInvocations() {}

  private static boolean isBuiltin(
      Object value, Intrinsic owner, String name, ValueProfile codeProfile) {
    return value instanceof JsFunction function
        && codeProfile.profile(function.code()) instanceof BuiltinCode code
        && code.is(owner, name);
  }

  /** {@code (...list)} */
  public static final class Sole extends InvocationNode {
    @Child private ExpressionNode slice;
    @Child private SliceCallNode call = SliceCallNodeGen.create();

    public Sole(String calleeText, ExpressionNode slice) {
      super(calleeText);
      this.slice = slice;
    }

    @Override
    public Object invoke(
        VirtualFrame frame, Object callee, Object receiver, Object newTarget, boolean constructs) {
      Slice values = (Slice) slice.execute(frame);
      check(callee, constructs);
      return call.execute(callee, receiver, newTarget, values);
    }

    @Override
    public int lower(Lowering out, int[] head, boolean constructs) {
      return call.lower(
          out, head, constructs, out.value(slice), callee -> check(callee, constructs));
    }
  }

  /** {@code (a, ...list, b)} */
  public static final class Mixed extends InvocationNode {
    @Child private ListNode arguments;
    @Child private CallNode call = CallNode.create();

    public Mixed(String calleeText, ListNode arguments) {
      super(calleeText);
      this.arguments = arguments;
    }

    @Override
    public Object invoke(
        VirtualFrame frame, Object callee, Object receiver, Object newTarget, boolean constructs) {
      @Nullable Object[] parts = arguments.evaluate(frame);
      check(callee, constructs);
      return call.execute(callee, arguments.toFrame(callee, receiver, newTarget, parts));
    }

    @Override
    public int lower(Lowering out, int[] head, boolean constructs) {
      return out.step(
          constructs ? Form.CONSTRUCT : Form.CALL,
          arguments.spreads(),
          (all, b, c) -> {
            Object[] in = (Object[]) all;
            check(FrameLayout.callee(in), constructs);
            return call.invoke(
                arguments.toFrame(
                    FrameLayout.callee(in),
                    FrameLayout.receiver(in),
                    FrameLayout.newTarget(in),
                    Arrays.copyOfRange(in, FrameLayout.FIRST_ARGUMENT, in.length)));
          },
          Lowering.join(head, arguments.lower(out)));
    }
  }

  /** {@code target.apply(self, list)}, which needs no object if {@code apply} is the built-in. */
  public static final class Apply extends InvocationNode {
    private final boolean explains = RecordedApplyNode.isOn();
    private final ArgumentList list;
    @Child private ExpressionNode self;
    @Child private ExpressionNode object;
    @Child private SliceCallNode forward = SliceCallNodeGen.create();
    @Child private CallNode call = CallNode.create();
    private final ValueProfile calleeCode = ValueProfile.createIdentityProfile();

    public Apply(String calleeText, ExpressionNode self, ArgumentList list, ExpressionNode object) {
      super(calleeText);
      this.self = self;
      this.list = list;
      this.object = object;
    }

    @Override
    public Object invoke(
        VirtualFrame frame, Object callee, Object receiver, Object newTarget, boolean constructs) {
      Object thisArgument = self.execute(frame);
      if (list.isInFrame(frame, 0)
          && isBuiltin(callee, Intrinsic.FUNCTION_PROTOTYPE, "apply", calleeCode)
          && Calls.isCallable(receiver)) {
        if (explains) {
          RecordedApplyNode.recordForward(this, list.count(frame));
        }
        return forward.execute(receiver, thisArgument, Undefined.INSTANCE, list.slice(frame));
      }
      Object arguments = object.execute(frame);
      check(callee, false);
      return call.call(callee, receiver, thisArgument, arguments);
    }

    @Override
    public int lower(Lowering out, int[] head, boolean constructs) {
      int thisArgument = out.value(self);
      return out.choose(
          general -> {
            list.lowerInFrame(out, out.constant(0), general);
            out.branchOnBuiltin(false, general, head[0], Intrinsic.FUNCTION_PROTOTYPE, "apply");
            out.when(
                callable -> out.branchOnClass(true, callable, head[1], JsFunction.class),
                () ->
                    out.branch(
                        false,
                        general,
                        Form.QUIET,
                        null,
                        (target, b, c) -> Calls.isCallable(target),
                        head[1]));
          },
          () ->
              forward.lower(
                  out,
                  new int[] {head[1], thisArgument, out.undefined()},
                  false,
                  list.lowerSlice(out),
                  checked -> {}),
          () -> lowerPlain(out, call, false, Lowering.join(head, thisArgument, out.value(object))));
    }
  }

  /** {@code slice.call(arguments, start)} with a constant start, the old way to write a rest. */
  public static final class SliceOfArguments extends InvocationNode {
    private final ArgumentList list;
    private final ArgumentList tail;
    @Child private ExpressionNode collect;
    @Child private InvocationNode general;
    private final ValueProfile calleeCode = ValueProfile.createIdentityProfile();
    private final ValueProfile receiverCode = ValueProfile.createIdentityProfile();

    public SliceOfArguments(ArgumentList list, int start, InvocationNode general) {
      super("");
      this.list = list;
      this.tail = list.skipping(start);
      this.collect = CollectRestNodeGen.create(tail);
      this.general = general;
    }

    @Override
    public Object invoke(
        VirtualFrame frame, Object callee, Object receiver, Object newTarget, boolean constructs) {
      if (list.built(frame) == null
          && tail.isInFrame(frame, 0)
          && isBuiltin(callee, Intrinsic.FUNCTION_PROTOTYPE, "call", calleeCode)
          && isBuiltin(receiver, Intrinsic.ARRAY_PROTOTYPE, "slice", receiverCode)
          && ((JsFunction) receiver).realm() == realm()) {
        return collect.execute(frame);
      }
      return general.invoke(frame, callee, receiver, newTarget, constructs);
    }

    @Override
    public int lower(Lowering out, int[] head, boolean constructs) {
      return out.choose(
          otherwise -> {
            tail.lowerInFrame(out, out.constant(0), otherwise);
            out.branchOnBuiltin(false, otherwise, head[0], Intrinsic.FUNCTION_PROTOTYPE, "call");
            out.branchOnBuiltin(false, otherwise, head[1], Intrinsic.ARRAY_PROTOTYPE, "slice");
          },
          () -> out.value(collect),
          () -> general.lower(out, head, constructs));
    }
  }
}
