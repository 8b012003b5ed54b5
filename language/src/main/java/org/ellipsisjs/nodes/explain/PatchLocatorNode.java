package org.ellipsisjs.nodes.explain;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.source.Source;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.runtime.explain.Ledger;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/** Stands round an expression that could change an intrinsic, to tell where that happened. */
public final class PatchLocatorNode extends ExpressionNode {
  private final Source source;
  private final int position;
  @Child private ExpressionNode expression;

  public PatchLocatorNode(Source source, int position, ExpressionNode expression) {
    this.source = source;
    this.position = position;
    this.expression = expression;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    // A change that no locator saw must not be blamed on this one.
    locate(null);
    Object value = expression.execute(frame);
    locate(source);
    return value;
  }

  @TruffleBoundary
  private void locate(@Nullable Source file) {
    Ledger.of(Agent.get(this)).locatePatches(file, position);
  }
}
