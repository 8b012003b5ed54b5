package org.ellipsisjs.runtime.foreign;

import java.lang.reflect.Method;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a proxy does for each of its methods. Comparing two Methods costs more than most calls. */
public final class MethodTable<T> {
  private static final int MOST_REMEMBERED = 32;

  private record Row<T>(Method method, @Nullable T value, @Nullable Row<T> next, int count) {}

  private final Map<Method, T> values;

  /** A proxy passes the same object for a method each time. Threads race on this harmlessly. */
  private @Nullable Row<T> rows;

  public MethodTable(Map<Method, T> values) {
    this.values = Map.copyOf(values);
  }

  @SuppressWarnings("ReferenceEquality") // It is only a shortcut.
  public @Nullable T get(Method method) {
    Row<T> first = rows;
    for (Row<T> row = first; row != null; row = row.next) {
      if (row.method == method) {
        return row.value;
      }
    }
    T value = values.get(method);
    int count = first == null ? 1 : first.count + 1;
    if (count <= MOST_REMEMBERED) {
      rows = new Row<>(method, value, first, count);
    }
    return value;
  }
}
