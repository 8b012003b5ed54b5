package org.ellipsisjs.runtime.memory;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The packages of the extensions, and those below them. Their objects are a script's data. */
public final class ExtensionPackages {
  private static final List<String> PREFIXES = new CopyOnWriteArrayList<>();

  private ExtensionPackages() {}

  public static void add(Class<?> extension) {
    PREFIXES.add(extension.getPackageName().concat("."));
  }

  static boolean contain(Class<?> type) {
    return PREFIXES.stream().anyMatch(type.getName()::startsWith);
  }
}
