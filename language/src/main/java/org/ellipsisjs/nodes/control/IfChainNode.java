package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.lower.Lowering;

/** A long chain of {@code else if}s, which runs in a loop and so needs no deep stack. */
public final class IfChainNode extends StatementNode {
  @Children private final ExpressionNode[] conditions;
  @Children private final StatementNode[] bodies;
  @Child private StatementNode otherwise;

  public IfChainNode(ExpressionNode[] conditions, StatementNode[] bodies, StatementNode otherwise) {
    this.conditions = conditions;
    this.bodies = bodies;
    this.otherwise = otherwise;
  }

  @Override
  @ExplodeLoop
  public int execute(VirtualFrame frame) {
    for (int i = 0; i < conditions.length; i++) {
      if (conditions[i].test(frame)) {
        return bodies[i].execute(frame);
      }
    }
    return otherwise.execute(frame);
  }

  @Override
  public void lower(Lowering out) {
    Lowering.Mark end = out.mark();
    for (int i = 0; i < conditions.length; i++) {
      Lowering.Mark next = out.mark();
      out.branch(false, next, conditions[i]);
      out.run(bodies[i]);
      out.jump(end);
      out.bind(next);
    }
    out.run(otherwise);
    out.bind(end);
  }
}
