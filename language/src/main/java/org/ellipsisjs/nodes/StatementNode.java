package org.ellipsisjs.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import org.ellipsisjs.nodes.lower.Lowering;

/**
 * Runs for its effect. A break, continue or return travels outward in one of two forms, and every
 * statement that cares handles both: the interpreter returns the jump's code, since unwinding is
 * slow there; compiled code throws the jump, which the compiler turns into a branch.
 */
@GenerateWrapper
public abstract class StatementNode extends SourceNode {
  public static final int NORMAL = 0;

  /** Returns {@link #NORMAL}, or the code of a jump. */
  public abstract int execute(VirtualFrame frame);

  @Override
  public WrapperNode createWrapper(ProbeNode probe) {
    return new StatementNodeWrapper(this, probe);
  }

  /** Describes what {@link #execute} does. */
  public void lower(Lowering out) {
    throw new UnsupportedOperationException(getClass().getName());
  }
}
