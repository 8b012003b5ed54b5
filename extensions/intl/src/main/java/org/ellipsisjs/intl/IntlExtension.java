package org.ellipsisjs.intl;

import java.util.List;
import org.ellipsisjs.runtime.builtin.BuiltinRegistry;
import org.ellipsisjs.spi.Extension;
import org.ellipsisjs.spi.Global;

/** {@code Intl}, and the methods of the language that ECMA-402 defines anew. */
public final class IntlExtension implements Extension {
  @Override
  public List<Global> globals() {
    return List.of(Global.intrinsic("Intl"));
  }

  @Override
  public BuiltinRegistry builtins() {
    return new GeneratedRegistry();
  }
}
