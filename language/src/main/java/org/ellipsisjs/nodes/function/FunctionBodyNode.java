package org.ellipsisjs.nodes.function;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.control.Jump;
import org.ellipsisjs.nodes.control.TakenOver;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.error.OverflowTrail;
import org.jspecify.annotations.Nullable;

/** Runs statements and gives the returned value. A final {@code return} needs no jump. */
public final class FunctionBodyNode extends ExpressionNode {
  @Child private @Nullable StatementNode statements;
  @Child private ExpressionNode last;
  @Child private ExpressionNode returned;

  /** {@code last} is the value if no jump returns first; {@code returned} reads what one stored. */
  public FunctionBodyNode(
      @Nullable StatementNode statements, ExpressionNode last, ExpressionNode returned) {
    this.statements = statements;
    this.last = last;
    this.returned = returned;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    try {
      return statements == null || statements.execute(frame) == StatementNode.NORMAL
          ? executeLast(frame)
          : returned.execute(frame);
    } catch (Jump jump) {
      return returned.execute(frame);
    } catch (TakenOver finished) {
      return finished.complete();
    }
  }

  private Object executeLast(VirtualFrame frame) {
    if (CompilerDirectives.inCompiledCode()) {
      return last.execute(frame);
    }
    try {
      return last.execute(frame);
    } catch (JsException thrown) {
      throw thrown.locate(last);
    } catch (StackOverflowError overflow) {
      throw OverflowTrail.leave(last, frame.getArguments(), overflow);
    }
  }

  @Override
  public int lower(Lowering out) {
    int result = out.temporary();
    Lowering.Mark end = out.mark();
    out.landing(
        Jump.RETURN,
        () -> {
          if (statements != null) {
            out.run(statements);
          }
          out.locate(last, () -> out.move(result, out.value(last)));
          out.jump(end);
        });
    out.move(result, out.value(returned));
    out.bind(end);
    return result;
  }
}
