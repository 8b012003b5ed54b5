package org.ellipsisjs.node.worker;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.spi.HostBinding;

/** The {@code process.env} of the threads that {@code SHARE_ENV} joins. */
record SharedVariables(Map<String, String> values) {
  static SharedVariables current() {
    return Agent.current()
        .state(
            SharedVariables.class,
            () -> new SharedVariables(Collections.synchronizedMap(new LinkedHashMap<>())));
  }

  static void install(HostBinding binding) {
    binding.function("getVariable", call -> current().values.get(call.string(0)));
    binding.procedure("setVariable", call -> current().values.put(call.string(0), call.string(1)));
    binding.procedure("deleteVariable", call -> current().values.remove(call.string(0)));
    binding.function("variableNames", call -> List.of(current().values.keySet().toArray()));
  }
}
