package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;

/** {@code try} with {@code finally}. Cancelling or exiting the context skips the finalizer. */
public final class TryFinallyNode extends StatementNode {
  @Child private StatementNode block;
  @Child private StatementNode finalizer;
  private final BranchProfile threw = BranchProfile.create();

  public TryFinallyNode(StatementNode block, StatementNode finalizer) {
    this.block = block;
    this.finalizer = finalizer;
  }

  @Override
  public int execute(VirtualFrame frame) {
    int pending = NORMAL;
    RuntimeException abrupt = null;
    try {
      pending = block.execute(frame);
    } catch (Jump jump) {
      abrupt = jump;
    } catch (JsException thrown) {
      threw.enter();
      abrupt = thrown;
    } catch (StackOverflowError overflow) {
      CompilerDirectives.transferToInterpreter();
      abrupt = Errors.stackOverflow().locate(this);
    }
    int code = finalizer.execute(frame);
    if (code != NORMAL) {
      return code;
    }
    if (abrupt != null) {
      throw abrupt;
    }
    return pending;
  }

  @Override
  public void lower(Lowering out) {
    out.tryFinally(() -> out.run(block), thrown -> out.run(finalizer));
  }
}
