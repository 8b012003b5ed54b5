package org.ellipsisjs.temporal;

import java.util.List;
import org.ellipsisjs.runtime.builtin.BuiltinRegistry;
import org.ellipsisjs.spi.Extension;
import org.ellipsisjs.spi.Global;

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
}
