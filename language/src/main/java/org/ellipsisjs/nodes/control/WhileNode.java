package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RepeatingNode;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.jspecify.annotations.Nullable;

/** Every loop: a condition before or after the body, and an update. */
public final class WhileNode extends StatementNode {
  @Child private LoopNode loop;

  public WhileNode(
      @Nullable ExpressionNode before,
      StatementNode body,
      @Nullable ExpressionNode update,
      @Nullable ExpressionNode after) {
    loop = Truffle.getRuntime().createLoopNode(new Iteration(before, body, update, after));
  }

  @Override
  public int execute(VirtualFrame frame) {
    Object code = loop.execute(frame);
    return CompilerDirectives.inInterpreter() && code instanceof Integer jump ? jump : NORMAL;
  }

  private static final class Iteration extends Node implements RepeatingNode {
    @Child private @Nullable ExpressionNode before;
    @Child private StatementNode body;
    @Child private @Nullable ExpressionNode update;
    @Child private @Nullable ExpressionNode after;

    Iteration(
        @Nullable ExpressionNode before,
        StatementNode body,
        @Nullable ExpressionNode update,
        @Nullable ExpressionNode after) {
      this.before = before;
      this.body = body;
      this.update = update;
      this.after = after;
    }

    @Override
    public Object executeRepeatingWithValue(VirtualFrame frame) {
      if (before != null && !before.test(frame)) {
        return BREAK_LOOP_STATUS;
      }
      int code = body.execute(frame);
      if (code != NORMAL) {
        return code;
      }
      if (update != null) {
        update.executeVoid(frame);
      }
      return after == null || after.test(frame) ? CONTINUE_LOOP_STATUS : BREAK_LOOP_STATUS;
    }

    @Override
    public boolean executeRepeating(VirtualFrame frame) {
      return executeRepeatingWithValue(frame) == CONTINUE_LOOP_STATUS;
    }
  }
}
