package org.ellipsisjs.nodes.variadic;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.function.Consumer;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.arraylike.CopySliceNode;
import org.ellipsisjs.nodes.arraylike.CopySliceNodeGen;
import org.ellipsisjs.nodes.call.CallNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.JsFunction;
import org.jspecify.annotations.Nullable;

/** Calls or constructs with a slice as the whole argument list, copying it once at most. */
public abstract class SliceCallNode extends JsNode {
  @Child private CopySliceNode copy = CopySliceNodeGen.create();
  @Child private CallNode call = CallNode.create();
  private final BranchProfile declined = BranchProfile.create();

  public abstract Object execute(Object callee, Object receiver, Object newTarget, Slice arguments);

  @Specialization(
      guards = {"callee.code() == code", "builtin != null"},
      assumptions = "oneRealmPerContext()",
      limit = "2")
  Object unboxed(
      JsFunction callee,
      Object receiver,
      Object newTarget,
      Slice arguments,
      @Cached("callee.code()") FunctionCode code,
      @Cached("createSliceBuiltin(code)") Node builtin) {
    FrameLayout.checkCount(arguments.count());
    Object result = ((SliceBuiltin) builtin).callWithSlice(receiver, arguments);
    if (result != null) {
      return result;
    }
    declined.enter();
    return framed(callee, receiver, newTarget, arguments);
  }

  @Specialization
  Object framed(Object callee, Object receiver, Object newTarget, Slice arguments) {
    Object[] frame =
        FrameLayout.allocate(
            callee, receiver, newTarget, FrameLayout.checkCount(copy.count(arguments)));
    copy.copy(arguments, frame, FrameLayout.FIRST_ARGUMENT);
    return call.execute(callee, frame);
  }

  final @Nullable Node createSliceBuiltin(FunctionCode code) {
    return code instanceof BuiltinCode builtin && !code.isConstructor() && fastPaths()
        ? builtin.createNode(SliceBuiltin.class)
        : null;
  }

  /** Describes a call that this node makes, once the check has passed its callee. */
  public final int lower(
      Lowering out, int[] head, boolean constructs, int slice, Consumer<Object> check) {
    return out.step(
        constructs ? Form.CONSTRUCT : Form.CALL,
        new boolean[] {true},
        (all, b, c) -> {
          Object[] in = (Object[]) all;
          check.accept(FrameLayout.callee(in));
          return execute(
              FrameLayout.callee(in),
              FrameLayout.receiver(in),
              FrameLayout.newTarget(in),
              (Slice) in[FrameLayout.FIRST_ARGUMENT]);
        },
        Lowering.join(head, slice));
  }
}
