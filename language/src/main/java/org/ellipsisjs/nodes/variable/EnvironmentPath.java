package org.ellipsisjs.nodes.variable;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.call.Environment;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.JsFunction;

/**
 * How code reaches an {@link Environment}: it is in a slot of the frame, or some hops above the one
 * that the callee closed over.
 */
public record EnvironmentPath(int slot, int hops) {
  public static EnvironmentPath inFrame(Local local) {
    return new EnvironmentPath(local.slot(), 0);
  }

  public static EnvironmentPath aboveCallee(int hops) {
    return new EnvironmentPath(-1, hops);
  }

  @ExplodeLoop
  public Object[] resolve(VirtualFrame frame) {
    Object[] environment =
        exact(
            slot >= 0
                ? frame.getObject(slot)
                : ((JsFunction) FrameLayout.callee(frame.getArguments())).environment());
    for (int i = 0; i < hops; i++) {
      environment = exact(environment[Environment.PARENT]);
    }
    return environment;
  }

  private static Object[] exact(Object environment) {
    return CompilerDirectives.castExact(environment, Object[].class);
  }

  public int lower(Lowering out) {
    int environment =
        slot >= 0
            ? out.slot(slot)
            : out.step(
                Form.ENVIRONMENT_OF,
                null,
                (function, b, c) -> ((JsFunction) function).environment(),
                out.callee());
    for (int i = 0; i < hops; i++) {
      environment = lowerLoad(out, environment, Environment.PARENT);
    }
    return environment;
  }

  static int lowerLoad(Lowering out, int environment, int index) {
    return out.step(Form.LOAD, index, (scope, b, c) -> ((Object[]) scope)[index], environment);
  }
}
