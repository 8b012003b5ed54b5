package org.ellipsisjs.nashorn;

import org.ellipsisjs.runtime.builtin.BuiltinRegistry;
import org.ellipsisjs.spi.Dialects;
import org.ellipsisjs.spi.Extension;
import org.jspecify.annotations.Nullable;

/** It adds nothing to a standard context: only {@code javax.script} asks for its service. */
public final class NashornExtension implements Extension {
  @Override
  public BuiltinRegistry builtins() {
    return new GeneratedRegistry();
  }

  @Override
  public <T> @Nullable T service(Class<T> type) {
    return type == Dialects.class ? type.cast(new OtherEngines()) : null;
  }
}
