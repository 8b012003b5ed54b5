package org.ellipsisjs.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import org.ellipsisjs.nodes.lower.Lowering;

/** Computes a value. */
@GenerateWrapper
public abstract class ExpressionNode extends SourceNode {
  public abstract Object execute(VirtualFrame frame);

  public int executeInt(VirtualFrame frame) throws UnexpectedResultException {
    return JsTypesGen.expectInteger(execute(frame));
  }

  public long executeLong(VirtualFrame frame) throws UnexpectedResultException {
    return JsTypesGen.expectLong(execute(frame));
  }

  public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
    return JsTypesGen.expectDouble(execute(frame));
  }

  public boolean executeBoolean(VirtualFrame frame) throws UnexpectedResultException {
    return JsTypesGen.expectBoolean(execute(frame));
  }

  public void executeVoid(VirtualFrame frame) {
    execute(frame);
  }

  /** Evaluates a node that {@link #isAlwaysBoolean}. */
  public final boolean test(VirtualFrame frame) {
    try {
      return executeBoolean(frame);
    } catch (UnexpectedResultException e) {
      throw CompilerDirectives.shouldNotReachHere(e);
    }
  }

  public boolean isAlwaysBoolean() {
    return false;
  }

  /** Whether evaluating it surely runs no JavaScript and writes to no object. */
  public boolean isPure() {
    return false;
  }

  @Override
  public WrapperNode createWrapper(ProbeNode probe) {
    return new ExpressionNodeWrapper(this, probe);
  }

  /** Describes what {@link #execute} does, and gives the register of the value. */
  public int lower(Lowering out) {
    throw new UnsupportedOperationException(getClass().getName());
  }

  /** Describes a jump that depends on a node that {@link #isAlwaysBoolean}. */
  public void lowerTest(Lowering out, boolean when, Lowering.Mark target) {
    out.branchOnTruth(when, target, lower(out));
  }
}
