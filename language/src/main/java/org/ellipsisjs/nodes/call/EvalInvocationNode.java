package org.ellipsisjs.nodes.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.variable.EnvironmentPath;
import org.ellipsisjs.nodes.variadic.ListNode;
import org.ellipsisjs.runtime.call.Encapsulation;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** The arguments of {@code eval(...)}, which is a direct eval if the callee is the intrinsic. */
public final class EvalInvocationNode extends InvocationNode {
  /** Runs source text in the scope of the call. It runs behind a boundary. */
  public interface Evaluator {
    Object evaluate(String text, Object[] environment);
  }

  private final Evaluator evaluator;
  private final EnvironmentPath environment;
  @Child private ListNode arguments;
  @Child private CallNode call = CallNode.create();

  public EvalInvocationNode(ListNode arguments, EnvironmentPath environment, Evaluator evaluator) {
    super("eval");
    this.arguments = arguments;
    this.environment = environment;
    this.evaluator = evaluator;
  }

  @Override
  public Object invoke(
      VirtualFrame frame, Object callee, Object receiver, Object newTarget, boolean constructs) {
    return invoke(callee, receiver, arguments.evaluate(frame), environment.resolve(frame));
  }

  private Object invoke(Object callee, Object receiver, @Nullable Object[] parts, Object[] scope) {
    check(callee, false);
    Object[] values = arguments.toFrame(callee, receiver, Undefined.INSTANCE, parts);
    if (callee != intrinsic(Intrinsic.EVAL)) {
      return call.execute(callee, values);
    }
    Object source = FrameLayout.argument(values, 0);
    return source instanceof TruffleString text ? evaluate(text, scope) : source;
  }

  @TruffleBoundary(transferToInterpreterOnException = false)
  private Object evaluate(TruffleString text, Object[] scope) {
    Encapsulation inside = Encapsulation.enter(this);
    try {
      return evaluator.evaluate(Strings.toJava(text), scope);
    } finally {
      inside.leave();
    }
  }

  @Override
  public int lower(Lowering out, int[] head, boolean constructs) {
    int parts = out.pack(arguments.lower(out));
    return out.step(
        Form.OTHER_PACKED,
        null,
        (all, b, c) -> {
          Object[] in = (Object[]) all;
          return invoke(in[0], in[1], (Object[]) in[2], (Object[]) in[3]);
        },
        head[0],
        head[1],
        parts,
        environment.lower(out));
  }
}
