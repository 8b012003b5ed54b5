package org.ellipsisjs.intl;

import java.util.List;
import org.ellipsisjs.runtime.builtin.BuiltinRegistry;
import org.ellipsisjs.spi.Extension;
import org.ellipsisjs.spi.Global;
import org.ellipsisjs.spi.HostBinding;

/** {@code Intl}, and the methods of the language that ECMA-402 defines anew. */
public final class IntlExtension implements Extension {
  @Override
  public List<Global> globals() {
    return Global.exportsOf("web/intl/namespace", "Intl");
  }

  @Override
  public boolean bind(String name, HostBinding binding) {
    if (!name.equals("intl")) {
      return false;
    }
    IntlBinding.install(binding);
    return true;
  }

  @Override
  public BuiltinRegistry builtins() {
    return new GeneratedRegistry();
  }
}
