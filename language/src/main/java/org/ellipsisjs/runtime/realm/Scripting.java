package org.ellipsisjs.runtime.realm;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.foreign.Subclasses;
import org.jspecify.annotations.Nullable;

/**
 * How {@code javax.script} sets an engine up. It is no polyglot option, so that no other API can
 * leave the standard.
 *
 * @param dialect null without the extension
 * @param classFilter says which classes a script may use, by name; null for all
 */
public record Scripting(@Nullable Dialect dialect, @Nullable Predicate<String> classFilter) {
  private static final ThreadLocal<Scripting> REQUESTED = new ThreadLocal<>();

  /** Runs code that makes an engine's first context. */
  public <T> T during(Supplier<T> creation) {
    REQUESTED.set(this);
    try {
      return creation.get();
    } finally {
      REQUESTED.remove();
    }
  }

  static @Nullable Scripting requested() {
    return REQUESTED.get();
  }

  /** A class that is only an object's own must not give a way round the filter. */
  public boolean allows(Class<?> type) {
    if (type.isArray()) {
      return allows(type.getComponentType());
    }
    return classFilter == null
        || type.isPrimitive()
        || Subclasses.isGenerated(type)
        || classFilter.test(type.getName());
  }
}
