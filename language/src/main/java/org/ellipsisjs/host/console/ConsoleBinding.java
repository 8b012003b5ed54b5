package org.ellipsisjs.host.console;

import org.ellipsisjs.host.process.StandardStream;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.spi.HostBinding;

/** {@code binding:console} */
public final class ConsoleBinding {
  private ConsoleBinding() {}

  public static void install(HostBinding binding) {
    binding.function("console", call -> Realm.current().intrinsic(Intrinsic.CONSOLE));
    binding.function("method", call -> Realm.current().original(Intrinsic.CONSOLE, call.string(0)));
    binding.procedure(
        "redirect",
        call ->
            ConsoleState.global()
                .writers
                .put(
                    call.integer(0) == 1 ? StandardStream.OUT : StandardStream.ERR,
                    call.object(1)));
    binding.function(
        "create",
        call -> {
          ConsoleState state = new ConsoleState(call.integer(2));
          state.writers.put(StandardStream.OUT, call.object(0));
          state.writers.put(StandardStream.ERR, call.object(1));
          return state;
        });
  }
}
