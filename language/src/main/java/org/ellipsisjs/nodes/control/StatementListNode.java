package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.HostCompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.error.OverflowTrail;

/** Statements in order. */
public final class StatementListNode extends StatementNode {
  @Children private final StatementNode[] statements;

  /** Slots that are dead afterwards. Left filled, they would make their objects escape. */
  @CompilationFinal(dimensions = 1)
  private final int[] released;

  public StatementListNode(StatementNode[] statements, int[] released) {
    this.statements = statements;
    this.released = released;
  }

  @Override
  public int execute(VirtualFrame frame) {
    if (HostCompilerDirectives.inInterpreterFastPath()) {
      return interpret(frame);
    }
    if (released.length == 0) {
      return run(frame);
    }
    try {
      return run(frame);
    } finally {
      release(frame);
    }
  }

  private int interpret(VirtualFrame frame) {
    for (StatementNode statement : statements) {
      try {
        int code = statement.execute(frame);
        if (code != NORMAL) {
          return code;
        }
      } catch (JsException thrown) {
        throw thrown.locate(statement);
      } catch (StackOverflowError overflow) {
        throw OverflowTrail.leave(statement, frame.getArguments(), overflow);
      }
    }
    return NORMAL;
  }

  @ExplodeLoop
  private int run(VirtualFrame frame) {
    for (StatementNode statement : statements) {
      int code = statement.execute(frame);
      if (code != NORMAL) {
        return code;
      }
    }
    return NORMAL;
  }

  @ExplodeLoop
  private void release(VirtualFrame frame) {
    for (int slot : released) {
      frame.clear(slot);
    }
  }

  @Override
  public void lower(Lowering out) {
    for (StatementNode statement : statements) {
      out.locate(statement, () -> out.run(statement));
    }
  }
}
