package org.ellipsisjs.builtins.function;

import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.FrameInstance;
import com.oracle.truffle.api.frame.FrameInstanceVisitor;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Null;
import org.jspecify.annotations.Nullable;

/** The getter of a sloppy function's {@code caller}, which old code uses and V8 supplies. */
final class SloppyCaller implements FrameInstanceVisitor<Object> {
  private final Object function;
  private boolean found;
  private @Nullable Object caller;

  private SloppyCaller(Object function) {
    this.function = function;
  }

  @Builtin(owner = Intrinsic.SLOPPY_CALLER)
  static Object get(Object function) {
    SloppyCaller search = new SloppyCaller(function);
    Agent agent = Agent.current();
    if (agent.shared().compilesToBytecode()) {
      agent.calls().walk(site -> search.visit(site.code(), site.callee()) == null);
    } else {
      Truffle.getRuntime().iterateFrames(search);
    }
    return Null.ifAbsent(search.caller);
  }

  @Override
  public @Nullable Object visitFrame(FrameInstance frame) {
    if (!(((RootCallTarget) frame.getCallTarget()).getRootNode() instanceof FunctionRoot root)) {
      return null;
    }
    Object callee =
        FrameLayout.callee(frame.getFrame(FrameInstance.FrameAccess.READ_ONLY).getArguments());
    return visit(root.code(), callee);
  }

  private @Nullable Object visit(FunctionCode code, Object callee) {
    if (found) {
      // Any other kind of function must stay hidden from its callees.
      caller = code.form() == FunctionCode.Form.SLOPPY_FUNCTION ? callee : Null.INSTANCE;
      return caller;
    }
    found = callee == function;
    return null;
  }
}
