package org.ellipsisjs.nodes.function;

import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.source.SourceSection;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.realm.SharedState;
import org.jspecify.annotations.Nullable;

/** The root of a function, script, module or eval that was written in JavaScript. */
public final class ScriptRoot extends FunctionRoot {
  @Child private ExpressionNode body;

  public ScriptRoot(
      SharedState shared, FrameDescriptor descriptor, FunctionCode code, ExpressionNode body) {
    super(shared, descriptor, code);
    this.body = body;
  }

  @Override
  protected Object run(VirtualFrame frame) {
    return body.execute(frame);
  }

  @Override
  public @Nullable SourceSection getSourceSection() {
    return code().sourceSection();
  }
}
