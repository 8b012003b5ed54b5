package org.ellipsisjs;

import org.jspecify.annotations.Nullable;

/** Gives a script its modules from wherever they are kept, such as a database. */
@FunctionalInterface
public interface ModuleLoader {
  /**
   * The text at a path, or null if there is none. A path is relative, has no dots for names, and is
   * one that Node would try: {@code lib/tax.js}, {@code package.json} or {@code
   * node_modules/dayjs/package.json}. Each version of a script remembers the answers. Any thread
   * may ask, and what is thrown fails the import.
   */
  @Nullable String load(String path) throws Exception;
}
