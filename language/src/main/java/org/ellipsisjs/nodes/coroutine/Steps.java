package org.ellipsisjs.nodes.coroutine;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.control.Jump;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.jspecify.annotations.Nullable;

/** Wrappers that remember how their child completed, and on a replay complete the same way. */
public final class Steps {
  private Steps() {}

  private record Abrupt(RuntimeException cause) {}

  /** The slots of a step: where its function's coroutine is, and where it keeps its outcome. */
  public record Memory(int coroutineSlot, int slot) {
    /** Null if the child has to run: this is no replay, or the child is what was suspended. */
    @Nullable Object recall(VirtualFrame frame) {
      if (!((Coroutine) frame.getObject(coroutineSlot)).isReplaying()) {
        frame.setObject(slot, null);
        return null;
      }
      Object outcome = frame.getObject(slot);
      if (outcome instanceof Abrupt abrupt) {
        throw abrupt.cause;
      }
      return outcome;
    }

    RuntimeException rememberAbrupt(VirtualFrame frame, RuntimeException cause) {
      frame.setObject(slot, new Abrupt(cause));
      return cause;
    }
  }

  /** A remembered expression. */
  public static final class Value extends ExpressionNode {
    private final Memory memory;
    @Child private ExpressionNode child;

    public Value(Memory memory, ExpressionNode child) {
      this.memory = memory;
      this.child = child;
    }

    // An abrupt completion ends the whole statement, which remembers it.
    @Override
    public Object execute(VirtualFrame frame) {
      Object value = memory.recall(frame);
      if (value == null) {
        value = child.execute(frame);
        frame.setObject(memory.slot, value);
      }
      return value;
    }

    @Override
    public boolean isAlwaysBoolean() {
      return child.isAlwaysBoolean();
    }

    @Override
    public int lower(Lowering out) {
      return out.value(child);
    }

    @Override
    public void lowerTest(Lowering out, boolean when, Lowering.Mark target) {
      out.branch(when, target, child);
    }
  }

  /** A remembered statement. */
  public static final class Effect extends StatementNode {
    private final Memory memory;
    @Child private StatementNode child;

    public Effect(Memory memory, StatementNode child) {
      this.memory = memory;
      this.child = child;
    }

    @Override
    public int execute(VirtualFrame frame) {
      if (memory.recall(frame) instanceof Integer remembered) {
        if (remembered == NORMAL) {
          return NORMAL;
        }
        // Compiled code expects a jump to be thrown, so the interpreter takes over.
        CompilerDirectives.transferToInterpreter();
        return remembered;
      }
      try {
        int code = child.execute(frame);
        frame.setObject(memory.slot, code);
        return code;
      } catch (Jump | JsException abrupt) {
        throw memory.rememberAbrupt(frame, abrupt);
      } catch (StackOverflowError overflow) {
        CompilerDirectives.transferToInterpreter();
        throw memory.rememberAbrupt(frame, Errors.stackOverflow());
      }
    }

    @Override
    public void lower(Lowering out) {
      out.run(child);
    }
  }
}
