package org.ellipsisjs.nodes.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.error.Errors;

/** The parenthesised part of a call or construction: evaluates the arguments, then calls. */
public abstract class InvocationNode extends JsNode {
  private final String calleeText;
  @CompilationFinal private boolean seenNonFunction;
  @CompilationFinal private boolean hasFailed;

  /** The text names the callee in the error if it cannot be called. */
  protected InvocationNode(String calleeText) {
    this.calleeText = calleeText;
  }

  /** {@code newTarget} is undefined unless it {@code constructs}, which is a constant. */
  public abstract Object invoke(
      VirtualFrame frame, Object callee, Object receiver, Object newTarget, boolean constructs);

  protected final void check(Object callee, boolean constructs) {
    if (!seenNonFunction && !(callee instanceof JsFunction)) {
      // Until then, the compiler knows the class for the test below and for the call.
      CompilerDirectives.transferToInterpreterAndInvalidate();
      seenNonFunction = true;
    }
    if (constructs ? !Calls.isConstructor(callee) : !Calls.isCallable(callee)) {
      if (!hasFailed) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        hasFailed = true;
      }
      throw Errors.typeError(
              constructs ? "%s is not a constructor" : "%s is not a function", calleeText)
          .locate(this);
    }
  }

  /** The head is the registers of the callee, the receiver and the new.target. */
  public int lower(Lowering out, int[] head, boolean constructs) {
    throw new UnsupportedOperationException(getClass().getName());
  }

  /** Describes a checked call with no spread. */
  protected final int lowerPlain(Lowering out, CallNode call, boolean constructs, int... frame) {
    return out.step(
        constructs ? Form.CONSTRUCT : Form.CALL,
        null,
        (all, b, c) -> {
          check(FrameLayout.callee((Object[]) all), constructs);
          return call.invoke((Object[]) all);
        },
        frame);
  }
}
