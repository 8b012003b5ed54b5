package org.ellipsisjs.node.worker;

import java.util.List;
import org.ellipsisjs.host.module.EntryPoint;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.spi.HostValues;
import org.ellipsisjs.web.messaging.Port;
import org.ellipsisjs.web.messaging.WorkerScope;

/** {@code binding:worker} */
public final class WorkerBinding {
  private WorkerBinding() {}

  public static void install(HostBinding binding) {
    WorkerScope scope = WorkerScope.current();
    binding.value("threadId", scope.threadId);
    if (scope.parentPort != null) {
      binding.value("parentPort", HostValues.opaque(scope.parentPort));
    }
    binding.procedure("requireThreads", call -> requireThreads());
    binding.function(
        "start",
        call -> {
          requireThreads();
          WorkerThread worker =
              new WorkerThread(
                  call.opaque(0, Port.class),
                  call.opaque(1, EventLoop.Handle.class),
                  call.value(2),
                  call.flag(3) ? SharedVariables.current() : null);
          return List.of(HostValues.opaque(worker), worker.threadId);
        });
    SharedVariables.install(binding);
    binding.procedure("terminate", call -> call.opaque(0, WorkerThread.class).terminate());
    binding.procedure("runFile", call -> EntryPoint.runFile(call.string(0)));
  }

  private static void requireThreads() {
    if (!Agent.current().env().isCreateThreadAllowed()) {
      throw HostErrors.accessDenied("threads");
    }
  }
}
