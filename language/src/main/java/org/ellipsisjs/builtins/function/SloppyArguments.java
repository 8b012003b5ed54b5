package org.ellipsisjs.builtins.function;

import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.FrameInstance;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Null;
import org.jspecify.annotations.Nullable;

/** The getter of a sloppy function's {@code arguments}: those of its innermost call, or null. */
final class SloppyArguments {
  private SloppyArguments() {}

  @Builtin(owner = Intrinsic.SLOPPY_ARGUMENTS)
  static Object get(Object receiver) {
    if (!(receiver instanceof JsFunction function)
        || function.code().form() != FunctionCode.Form.SLOPPY_FUNCTION) {
      return Null.INSTANCE;
    }
    Agent agent = Agent.current();
    Object[] call =
        agent.shared().compilesToBytecode()
            ? agent.calls().frameOf(function)
            : Truffle.getRuntime().iterateFrames(frame -> callOf(function, frame));
    if (call == null) {
      return Null.INSTANCE;
    }
    function.code().showsArguments = true;
    return new JsArguments(
        function.realm().intrinsic(Intrinsic.OBJECT_PROTOTYPE), call, new int[0], null);
  }

  private static Object @Nullable [] callOf(JsFunction function, FrameInstance frame) {
    if (!(((RootCallTarget) frame.getCallTarget()).getRootNode() instanceof FunctionRoot)) {
      return null;
    }
    Object[] call = frame.getFrame(FrameInstance.FrameAccess.READ_ONLY).getArguments();
    return FrameLayout.callee(call) == function ? call : null;
  }
}
