package org.ellipsisjs.node.system;

import com.oracle.truffle.api.TruffleLanguage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ellipsisjs.runtime.limit.Waits;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.spi.HostValues;
import org.jspecify.annotations.Nullable;

/** {@code binding:system} */
public final class SystemBinding {
  private SystemBinding() {}

  public static void install(HostBinding binding) {
    TruffleLanguage.Env env = Agent.current().env();
    binding.function("readInput", call -> StandardInput.read(call.integer(0)));
    binding.function(
        "readInputLater",
        call -> HostValues.opaque(StandardInput.readLater(call.integer(0), call.value(1))));
    binding.function("outputOf", call -> outputOf(env, call.strings(0)));
    binding.function("account", call -> account(env));
    binding.function("addresses", call -> NetworkInterfaces.addresses());
    // A context that cannot make threads runs on one processor.
    binding.function(
        "processors",
        call -> env.isCreateThreadAllowed() ? Runtime.getRuntime().availableProcessors() : 1);
  }

  /** A context that may start processes could find all this out anyway. */
  private static void checkAccess(TruffleLanguage.Env env) {
    if (!env.isCreateProcessAllowed()) {
      throw HostErrors.accessDenied("the system");
    }
  }

  private static List<String> account(TruffleLanguage.Env env) {
    checkAccess(env);
    return List.of(System.getProperty("user.name"), System.getProperty("user.home"));
  }

  private static @Nullable String outputOf(TruffleLanguage.Env env, List<String> command) {
    checkAccess(env);
    try {
      Process process = env.newProcessBuilder(command.toArray(String[]::new)).start();
      try (InputStream output = process.getInputStream()) {
        String text = new String(output.readAllBytes(), StandardCharsets.UTF_8).strip();
        int status = Waits.await(process::waitFor);
        return status == 0 ? text : null;
      }
    } catch (IOException | SecurityException e) {
      return null;
    }
  }
}
