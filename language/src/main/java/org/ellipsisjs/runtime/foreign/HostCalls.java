package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.TruffleOptions;
import java.util.Arrays;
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
  private HostCalls() {}

  /** The arguments are Java's values, and cross by reference. */
  public static Object call(
      Agent agent, JsObject callee, Object receiver, @Nullable Object[] arguments) {
    int count = arguments.length;
    if (count > Adapter.WIDTH) {
      return callWithFrame(agent, callee, receiver, arguments);
    }
    return call(
        agent,
        callee,
        receiver,
        count,
        count > 0 ? arguments[0] : null,
        count > 1 ? arguments[1] : null,
        count > 2 ? arguments[2] : null);
  }

  private static Object callWithFrame(
      Agent agent, JsObject callee, Object receiver, @Nullable Object[] arguments) {
    Object[] frame = FrameLayout.allocate(callee, receiver, Undefined.INSTANCE, arguments.length);
    for (int i = 0; i < arguments.length; i++) {
      frame[FrameLayout.FIRST_ARGUMENT + i] = ForeignValues.importJava(arguments[i], agent);
    }
    return invoke(agent, callee, frame);
  }

  /** The same with so many of these three. */
  static Object call(
      Agent agent,
      JsObject callee,
      Object receiver,
      int count,
      @Nullable Object first,
      @Nullable Object second,
      @Nullable Object third) {
    Ladder ladder = ladderOf(agent, callee);
    if (ladder == null) {
      @Nullable Object[] all = {first, second, third};
      return callWithFrame(agent, callee, receiver, Arrays.copyOf(all, count));
    }
    JsFunction function = (JsFunction) callee;
    Activation caller = agent.calls().top();
    try {
      Object result =
          ladder.entry.callFromJava(caller, function, receiver, agent, count, first, second, third);
      if (result != null) {
        return result;
      }
      ladder.isCalledFromJava = true;
      Object a = count > 0 ? ForeignValues.importJava(first, agent) : null;
      Object b = count > 1 ? ForeignValues.importJava(second, agent) : null;
      Object c = count > 2 ? ForeignValues.importJava(third, agent) : null;
      return ladder.entry.call(
          caller, function, receiver, Undefined.INSTANCE, a, b, c, null, null, null);
    } finally {
      agent.calls().publish(caller);
    }
  }

  /** For compiled code: the type, if the value crosses as no more than a wrapper of it. */
  public static @Nullable ForeignType simpleTypeOf(@Nullable Object host, Agent agent) {
    if (host == null
        || host instanceof Number
        || host instanceof String
        || host instanceof Boolean) {
      return null;
    }
    ForeignType type = agent.recentTypes().of(host.getClass());
    return type != null && type.hasSimpleWrapper ? type : null;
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
