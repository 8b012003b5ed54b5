package org.ellipsisjs.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.host.console.ConsoleBinding;
import org.ellipsisjs.host.console.InspectBinding;
import org.ellipsisjs.host.loop.LoopBinding;
import org.ellipsisjs.host.module.ModulesBinding;
import org.ellipsisjs.host.process.ProcessBinding;
import org.ellipsisjs.runtime.builtin.BuiltinRegistry;
import org.ellipsisjs.spi.Extension;
import org.ellipsisjs.spi.Global;
import org.ellipsisjs.spi.HostBinding;

/** The library that every context has: the language's built-ins, timers and the module loader. */
public final class CoreExtension implements Extension {
  @Override
  public List<Global> globals() {
    List<Global> all = new ArrayList<>();
    all.addAll(Global.exportsOf("internal/global-require", "require"));
    all.addAll(Global.exportsOf("node/timers", "+clearImmediate +setImmediate +clearInterval"));
    all.addAll(Global.exportsOf("node/timers", "+clearTimeout +setInterval +setTimeout"));
    all.addAll(Global.exportsOf("internal/microtasks", "+queueMicrotask"));
    return all;
  }

  @Override
  public Map<String, String> modules() {
    return Extension.nodeModules("console module timers timers/promises");
  }

  @Override
  public boolean bind(String name, HostBinding binding) {
    switch (name) {
      case "console" -> ConsoleBinding.install(binding);
      case "inspect" -> InspectBinding.install(binding);
      case "loop" -> LoopBinding.install(binding);
      case "modules" -> ModulesBinding.install(binding);
      case "process" -> ProcessBinding.install(binding);
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  public BuiltinRegistry builtins() {
    return new GeneratedRegistry();
  }
}
