package org.ellipsisjs.host.process;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import org.ellipsisjs.host.library.Library;
import org.ellipsisjs.host.system.SystemPath;
import org.ellipsisjs.runtime.date.LocalZone;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.runtime.realm.TaskRunner;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.Extensions;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.spi.HostValues;

/** {@code binding:process} */
public final class ProcessBinding {
  private ProcessBinding() {}

  /** Passes errors that nothing caught to functions of the library. */
  private record Listeners(Object uncaught, Object unhandled, Object handled)
      implements TaskRunner.Monitor {
    @Override
    public boolean uncaught(Object error) {
      return Conversions.toBoolean(HostValues.call(uncaught, error));
    }

    @Override
    public boolean unhandled(JsPromise rejected) {
      return Conversions.toBoolean(HostValues.call(unhandled, rejected.result(), rejected));
    }

    @Override
    public void handledLate(JsPromise rejected) {
      HostValues.call(handled, rejected);
    }
  }

  public static void install(HostBinding binding) {
    binding.function(
        "object",
        call -> {
          String file = Extensions.get().fileOfModule("node:process");
          return file == null ? null : Library.load(file);
        });
    TruffleLanguage.Env env = Agent.current().env();
    ProcessState state = ProcessState.current();
    binding.value("arguments", List.of(env.getApplicationArguments()));
    binding.value("platform", platform());
    binding.value("arch", architecture());
    // Only a context that may start processes learns about this one.
    binding.function(
        "pid", call -> env.isCreateProcessAllowed() ? ProcessHandle.current().pid() : 0L);
    binding.function("environment", call -> new TreeMap<>(env.getEnvironment()));
    binding.procedure(
        "setTimeZone",
        call -> LocalZone.setVariable(Agent.current(), call.has(0) ? call.string(0) : null));
    binding.function(
        "version", call -> env.getLanguageInfo(SharedState.languageClass()).getVersion());
    binding.function(
        "cwd", call -> env.isFileIOAllowed() ? env.getCurrentWorkingDirectory().getPath() : "/");
    binding.function("chdir", call -> changeDirectory(env, call.string(0)));
    binding.function("heap", call -> heap());
    binding.function("cpuMicroseconds", call -> cpuMicroseconds(env));
    binding.function("isTerminal", call -> state.isTerminal(call.integer(0)));
    binding.function("exitCode", call -> state.exitCode);
    binding.procedure("setExitCode", call -> state.exitCode = call.has(0) ? call.integer(0) : null);
    binding.procedure("exit", call -> state.exit());
    binding.procedure("write", ProcessBinding::write);
    binding.procedure(
        "listen",
        call -> {
          state.emit = call.value(0);
          Agent.current()
              .tasks()
              .setMonitor(new Listeners(call.value(1), call.value(2), call.value(3)));
        });
  }

  private static void write(BindingCall call) {
    StandardStream stream = call.integer(0) == 1 ? StandardStream.OUT : StandardStream.ERR;
    if (call.value(1) instanceof TruffleString) {
      stream.write(call.string(1));
    } else {
      stream.write(call.bytes(1));
    }
  }

  private static String platform() {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    return name.startsWith("mac") ? "darwin" : name.startsWith("windows") ? "win32" : name;
  }

  private static String architecture() {
    String name = System.getProperty("os.arch");
    return switch (name) {
      case "amd64", "x86_64" -> "x64";
      case "aarch64" -> "arm64";
      default -> name;
    };
  }

  private static boolean changeDirectory(TruffleLanguage.Env env, String path) {
    try {
      if (!env.isFileIOAllowed()) {
        throw HostErrors.accessDenied("files");
      }
      env.setCurrentWorkingDirectory(SystemPath.of(env, path).file().getCanonicalFile());
      return true;
    } catch (SecurityException | UnsupportedOperationException e) {
      throw HostErrors.accessDenied("that folder");
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  private static List<Long> heap() {
    Runtime runtime = Runtime.getRuntime();
    return List.of(
        runtime.totalMemory(), runtime.totalMemory() - runtime.freeMemory(), runtime.maxMemory());
  }

  private static long cpuMicroseconds(TruffleLanguage.Env env) {
    if (!env.isCreateProcessAllowed()) {
      throw HostErrors.accessDenied("the process");
    }
    return ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .map(time -> time.toNanos() / 1000)
        .orElse(0L);
  }
}
