package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.value.Undefined;

/** A statement as an expression with the value undefined. Any jump out of it is a return. */
public final class EmbeddedStatementNode extends ExpressionNode {
  @Child private StatementNode statement;

  public EmbeddedStatementNode(StatementNode statement) {
    this.statement = statement;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    if (statement.execute(frame) != StatementNode.NORMAL) {
      throw Jump.RETURN;
    }
    return Undefined.INSTANCE;
  }

  @Override
  public int lower(Lowering out) {
    out.run(statement);
    return out.undefined();
  }
}
