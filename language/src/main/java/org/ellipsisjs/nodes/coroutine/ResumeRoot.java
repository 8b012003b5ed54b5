package org.ellipsisjs.nodes.coroutine;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.source.SourceSection;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.SourceNode;
import org.ellipsisjs.nodes.lower.Lowerable;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.realm.SharedState;
import org.jspecify.annotations.Nullable;

/** Runs a suspendable body on its saved frame. The receiver of the call is the coroutine. */
public final class ResumeRoot extends FunctionRoot implements Lowerable {
  private final int coroutineSlot;
  private final Class<? extends MaterializedFrame> frameClass;
  @Child private ExpressionNode body;

  public ResumeRoot(SharedState shared, FunctionCode code, Local coroutine, ExpressionNode body) {
    super(shared, null, code);
    this.coroutineSlot = coroutine.slot();
    this.body = body;
    // Tools find a function's frames by this tag.
    SourceSection whole = code.sourceSection();
    if (whole != null) {
      body.setRange(whole.getCharIndex(), whole.getCharEndIndex());
      body.addTag(SourceNode.ROOT);
    }
    this.frameClass = Truffle.getRuntime().createMaterializedFrame(new Object[0]).getClass();
  }

  @Override
  protected Object run(VirtualFrame frame) {
    Coroutine coroutine = (Coroutine) FrameLayout.receiver(frame.getArguments());
    MaterializedFrame saved = CompilerDirectives.castExact(coroutine.frame(), frameClass);
    saved.setObject(coroutineSlot, coroutine);
    try {
      return body.execute(saved);
    } catch (SuspendNode.Suspension suspension) {
      return coroutine.value();
    } finally {
      if (coroutine.state() == Coroutine.State.RUNNING) {
        coroutine.finish();
      }
    }
  }

  @Override
  public @Nullable SourceSection getSourceSection() {
    return code().sourceSection();
  }

  public int coroutineSlot() {
    return coroutineSlot;
  }

  @Override
  public int lowerCall(Lowering out) {
    return out.value(body);
  }
}
