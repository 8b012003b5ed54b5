package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.HostCompilerDirectives;
import com.oracle.truffle.api.nodes.ControlFlowException;

/** A break, continue or return in its thrown form. Each target has one instance. */
public final class Jump extends ControlFlowException {
  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace and no state.
  public static final Jump RETURN = new Jump(1);

  private final int code;

  /** The code is above that of {@link #RETURN}, and unique among the targets around the jump. */
  public Jump(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }

  /** Takes the jump, in the form that suits the running code; see {@link StatementNode}. */
  public int take() {
    if (HostCompilerDirectives.inInterpreterFastPath()) {
      return code;
    }
    throw this;
  }
}
