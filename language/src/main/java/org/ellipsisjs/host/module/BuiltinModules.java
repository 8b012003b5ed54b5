package org.ellipsisjs.host.module;

import java.util.List;
import org.ellipsisjs.host.library.Library;
import org.ellipsisjs.spi.Artifacts;
import org.ellipsisjs.spi.Extensions;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.spi.HostValues;

/**
 * Node's own modules, and those of extensions. One of Node's that no extension has loads, but fails
 * on any use.
 */
final class BuiltinModules {
  static final String PREFIX = "node:";

  static final List<String> NAMES =
      List.of(
          """
          assert assert/strict async_hooks buffer child_process cluster console constants crypto
          dgram diagnostics_channel dns dns/promises domain events fs fs/promises http http2 https
          inspector inspector/promises module net os path path/posix path/win32 perf_hooks process
          punycode querystring readline readline/promises repl stream stream/consumers
          stream/promises stream/web string_decoder sys timers timers/promises tls trace_events tty
          url util util/types v8 vm wasi worker_threads zlib"""
              .split("\\s", -1));

  private static final List<String> ONLY_WITH_PREFIX = List.of("sea", "test", "test/reporters");

  private BuiltinModules() {}

  static boolean isBuiltin(String specifier) {
    String name = nameOf(specifier);
    return NAMES.contains(name)
        || (!name.equals(specifier) && ONLY_WITH_PREFIX.contains(name))
        || Extensions.get().fileOfModule(name) != null;
  }

  private static String nameOf(String specifier) {
    return specifier.startsWith(PREFIX) ? specifier.substring(PREFIX.length()) : specifier;
  }

  static Object load(String specifier) {
    if (!isBuiltin(specifier)) {
      throw HostErrors.error(
          "ERR_UNKNOWN_BUILTIN_MODULE", "No such built-in module: %s", specifier);
    }
    String name = nameOf(specifier);
    String file = Extensions.get().fileOfModule(PREFIX + name);
    file = file != null ? file : Extensions.get().fileOfModule(name);
    if (file != null) {
      return Library.load(file);
    } else if (Artifacts.of(Artifacts.Part.MODULE, PREFIX + name) != null) {
      throw Artifacts.missing(PREFIX + name, Artifacts.Part.MODULE, PREFIX + name);
    }
    return HostValues.call(Library.load("internal/absent", "absentModule"), name);
  }
}
