package org.ellipsisjs.temporal;

import java.util.List;
import org.ellipsisjs.runtime.builtin.BuiltinRegistry;
import org.ellipsisjs.spi.Extension;
import org.ellipsisjs.spi.Global;
import org.ellipsisjs.spi.JavaTimeReader;
import org.ellipsisjs.temporal.convert.FromJavaTime;
import org.jspecify.annotations.Nullable;

/** {@code Temporal}. */
public final class TemporalExtension implements Extension {
  @Override
  public List<Global> globals() {
    return List.of(Global.intrinsic("Temporal"));
  }

  @Override
  public BuiltinRegistry builtins() {
    return new GeneratedRegistry();
  }

  @Override
  public <T> @Nullable T service(Class<T> type) {
    return type == JavaTimeReader.class ? type.cast(FromJavaTime.READER) : null;
  }
}
