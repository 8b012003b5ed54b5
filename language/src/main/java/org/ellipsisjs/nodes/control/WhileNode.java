package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.HostCompilerDirectives;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.TruffleOptions;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RepeatingNode;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.call.Ladder;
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
    return HostCompilerDirectives.inInterpreterFastPath() && code instanceof Integer jump
        ? jump
        : NORMAL;
  }

  private static final class Iteration extends Node implements RepeatingNode {
    @Child private @Nullable ExpressionNode before;
    @Child private StatementNode body;
    @Child private @Nullable ExpressionNode update;
    @Child private @Nullable ExpressionNode after;

    /** Until the bytecode tier is asked to take over; at first, until its setting is read. */
    private int iterationsLeft;

    private boolean counting;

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
      if (after != null && !after.test(frame)) {
        return BREAK_LOOP_STATUS;
      }
      if (!TruffleOptions.AOT && CompilerDirectives.inInterpreter() && --iterationsLeft < 0) {
        offer(frame);
      }
      return CONTINUE_LOOP_STATUS;
    }

    @Override
    public boolean executeRepeating(VirtualFrame frame) {
      return executeRepeatingWithValue(frame) == CONTINUE_LOOP_STATUS;
    }

    private void offer(VirtualFrame frame) {
      Ladder ladder = getRootNode() instanceof FunctionRoot root ? root.ladder() : null;
      iterationsLeft = ladder == null ? Integer.MAX_VALUE : ladder.tiers().iterationsOnNodes();
      if (ladder != null && counting) {
        TakenOver.offer(ladder, this, frame.materialize());
      }
      counting = true;
    }

    void lower(Lowering out) {
      Lowering.Mark end = out.mark();
      out.loop(
          this,
          () -> {
            if (before != null) {
              out.branch(false, end, before);
            }
            out.run(body);
            if (update != null) {
              out.value(update);
            }
            if (after != null) {
              out.branch(false, end, after);
            }
          });
      out.bind(end);
    }
  }

  @Override
  public void lower(Lowering out) {
    ((Iteration) loop.getRepeatingNode()).lower(out);
  }
}
