package org.ellipsisjs.host.console;

import org.ellipsisjs.host.library.HostBinding;

/** {@code binding:inspect} */
public final class InspectBinding {
  private InspectBinding() {}

  public static void install(HostBinding binding) {
    binding.function(
        "inspect",
        call ->
            Inspector.inspect(call.value(0), InspectOptions.DEFAULT.overriddenBy(call.value(1))));
    binding.function("format", call -> Format.of(call.arguments().from(0)));
  }
}
