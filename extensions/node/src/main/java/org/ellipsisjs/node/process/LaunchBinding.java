package org.ellipsisjs.node.process;

import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostValues;

/** {@code binding:launch} */
public final class LaunchBinding {
  private LaunchBinding() {}

  public static void install(HostBinding binding) {
    Launch launch = Launch.current();
    Launch signals = launch.forSignals();
    binding.function("ask", call -> launch.ask(call.string(0)));
    binding.procedure("listen", call -> listen(signals, call.string(0), call.value(1)));
    binding.procedure("unlisten", call -> signals.ask("unlisten", call.string(0)));
    binding.function(
        "parentPid",
        call ->
            Agent.current().env().isCreateProcessAllowed()
                ? ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(0L)
                : 0L);
  }

  private static void listen(Launch launch, String signal, Object callback) {
    EventLoop.Handle handle = Agent.current().loop().open();
    handle.setReferenced(false);
    launch.listen(signal, () -> handle.post(() -> HostValues.call(callback)));
  }
}
