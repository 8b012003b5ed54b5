package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.TruffleOptions;
import org.ellipsisjs.runtime.call.Activation;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.Ladder;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Calls that Java makes of a script's functions, within an entry. */
public final class HostCalls {
  private static final int MOST_WITHOUT_FRAME = 3;

  private HostCalls() {}

  /** The arguments are Java's values, and cross by reference. */
  public static Object call(
      Agent agent, JsObject callee, Object receiver, @Nullable Object[] arguments) {
    int count = arguments.length;
    Ladder ladder = count <= MOST_WITHOUT_FRAME ? ladderOf(agent, callee) : null;
    if (ladder == null) {
      Object[] frame = FrameLayout.allocate(callee, receiver, Undefined.INSTANCE, count);
      for (int i = 0; i < count; i++) {
        frame[FrameLayout.FIRST_ARGUMENT + i] = ForeignValues.importJava(arguments[i], agent);
      }
      return invoke(agent, callee, frame);
    }
    Object a = count > 0 ? ForeignValues.importJava(arguments[0], agent) : null;
    Object b = count > 1 ? ForeignValues.importJava(arguments[1], agent) : null;
    Object c = count > 2 ? ForeignValues.importJava(arguments[2], agent) : null;
    Activation caller = agent.calls().top();
    try {
      return ladder.entry.call(
          caller, (JsFunction) callee, receiver, Undefined.INSTANCE, a, b, c, null, null, null);
    } finally {
      agent.calls().publish(caller);
    }
  }

  public static Object invoke(Agent agent, JsObject callee, Object[] frame) {
    Ladder ladder = ladderOf(agent, callee);
    if (ladder != null) {
      return ladder.callFrom(null, frame);
    }
    agent.ensureEntered();
    return callee.invoke(frame);
  }

  private static @Nullable Ladder ladderOf(Agent agent, JsObject callee) {
    return !TruffleOptions.AOT
            && callee instanceof JsFunction function
            && function.realm == agent.realm(null)
        ? function.code.ladder
        : null;
  }
}
