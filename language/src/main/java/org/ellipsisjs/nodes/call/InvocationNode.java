package org.ellipsisjs.nodes.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;

/** The parenthesised part of a call or construction: evaluates the arguments, then calls. */
public abstract class InvocationNode extends JsNode {
  private final String calleeText;

  /** The text names the callee in the error if it cannot be called. */
  protected InvocationNode(String calleeText) {
    this.calleeText = calleeText;
  }

  /** {@code newTarget} is undefined unless it {@code constructs}, which is a constant. */
  public abstract Object invoke(
      VirtualFrame frame, Object callee, Object receiver, Object newTarget, boolean constructs);

  protected final void check(Object callee, boolean constructs) {
    if (constructs ? !Calls.isConstructor(callee) : !Calls.isCallable(callee)) {
      CompilerDirectives.transferToInterpreter();
      throw Errors.typeError(
              constructs ? "%s is not a constructor" : "%s is not a function", calleeText)
          .locate(this);
    }
  }
}
