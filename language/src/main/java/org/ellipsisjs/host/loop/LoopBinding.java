package org.ellipsisjs.host.loop;

import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostValues;

/** {@code binding:loop} */
public final class LoopBinding {
  private static final double NANOS_PER_MILLI = 1e6;

  private LoopBinding() {}

  public static void install(HostBinding binding) {
    Agent agent = Agent.current();
    binding.function(
        "schedule",
        call ->
            HostValues.opaque(agent.loop().schedule(nanos(call, 1), nanos(call, 2), task(call))));
    binding.function("immediate", call -> HostValues.opaque(agent.loop().immediate(task(call))));
    binding.function("keepAlive", call -> HostValues.opaque(agent.loop().open()));
    binding.procedure("setReferenced", call -> handle(call).setReferenced(call.flag(1)));
    binding.procedure("close", call -> handle(call).close());
    binding.procedure("enqueueTick", call -> agent.jobs().enqueueTick(job(agent, call)));
    binding.procedure("enqueueJob", call -> agent.jobs().enqueue(job(agent, call)));
    binding.function("asyncContext", call -> agent.asyncContext());
    binding.function("enterAsyncContext", call -> agent.enterAsyncContext(call.value(0)));
    binding.function("idleTime", call -> agent.loop().idleNanos() / NANOS_PER_MILLI);
    binding.function("runningTime", call -> agent.loop().nanosRunning() / NANOS_PER_MILLI);
    binding.function("now", call -> agent.nanosAlive() / NANOS_PER_MILLI);
  }

  private static EventLoop.Handle handle(BindingCall call) {
    return call.opaque(0, EventLoop.Handle.class);
  }

  private static Runnable task(BindingCall call) {
    Object callback = call.value(0);
    return () -> Calls.call(callback, Undefined.INSTANCE);
  }

  private static Runnable job(Agent agent, BindingCall call) {
    Object callback = call.value(0);
    Object[] arguments = call.arguments().from(1);
    Object context = agent.asyncContext();
    return () -> {
      Object previous = agent.enterAsyncContext(context);
      try {
        Calls.call(callback, Undefined.INSTANCE, arguments);
      } finally {
        agent.enterAsyncContext(previous);
      }
    };
  }

  private static long nanos(BindingCall call, int index) {
    return (long) (call.number(index) * NANOS_PER_MILLI);
  }
}
