package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;

/** {@code try} with {@code catch}. The handler finds the thrown value in a slot. */
public final class TryCatchNode extends StatementNode {
  private final Local thrownValue;
  @Child private StatementNode block;
  @Child private StatementNode handler;
  private final BranchProfile caught = BranchProfile.create();

  public TryCatchNode(StatementNode block, Local thrownValue, StatementNode handler) {
    this.block = block;
    this.thrownValue = thrownValue;
    this.handler = handler;
  }

  @Override
  public int execute(VirtualFrame frame) {
    Object value;
    try {
      return block.execute(frame);
    } catch (JsException thrown) {
      caught.enter();
      value = thrown.value();
    } catch (StackOverflowError overflow) {
      CompilerDirectives.transferToInterpreter();
      caught.enter();
      value = Errors.stackOverflow().locate(this).value();
    }
    thrownValue.store(frame, value);
    return handler.execute(frame);
  }

  @Override
  public void lower(Lowering out) {
    out.tryCatch(
        () -> out.run(block),
        thrown -> {
          out.move(
              thrownValue.lower(out),
              out.quiet((caught, b, c) -> ((JsException) caught).value(), thrown));
          out.run(handler);
        });
  }
}
