package org.ellipsisjs.spi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.runtime.builtin.BuiltinRegistry;
import org.jspecify.annotations.Nullable;

/**
 * A library for scripts, which {@code ServiceLoader} finds. It says by name what it brings, and
 * nothing of that is loaded until a script uses it. Where two bring the same name, the one whose
 * class name sorts later wins, and any wins over the core.
 *
 * <p>Its JavaScript files are the resources {@code library/PATH.js} beside its class. The files of
 * all extensions form one tree, in which each may {@code require} another by a relative path.
 */
public interface Extension {
  /** In the order in which the global object lists them. */
  default List<Global> globals() {
    return List.of();
  }

  /** The path of the library file for each built-in module, such as {@code node:fs}. */
  default Map<String, String> modules() {
    return Map.of();
  }

  /**
   * Fills in what {@code require('binding:NAME')} gives. False if the name is not one of its own.
   */
  default boolean bind(String name, HostBinding binding) {
    return false;
  }

  /** The {@code GeneratedRegistry} beside its class, if the module has any {@code @Builtin}. */
  default @Nullable BuiltinRegistry builtins() {
    return null;
  }

  /** Its implementation of an interface of this package, such as {@link Downloader}. */
  default <T> @Nullable T service(Class<T> type) {
    return null;
  }

  /** Whether it wins over the extensions that do not say this, whatever their names. */
  default boolean amendsOthers() {
    return false;
  }

  /** For {@link #modules}: each of Node's names stands for the file {@code node/NAME}. */
  static Map<String, String> nodeModules(String names) {
    Map<String, String> files = new HashMap<>();
    for (String name : names.split(" ", -1)) {
      files.put("node:".concat(name), "node/".concat(name));
    }
    return files;
  }
}
