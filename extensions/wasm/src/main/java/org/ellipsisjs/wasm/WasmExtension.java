package org.ellipsisjs.wasm;

import java.util.List;
import org.ellipsisjs.runtime.builtin.BuiltinRegistry;
import org.ellipsisjs.spi.Extension;
import org.ellipsisjs.spi.Global;

/** {@code WebAssembly}. */
public final class WasmExtension implements Extension {
  @Override
  public List<Global> globals() {
    return List.of(Global.intrinsic("WebAssembly"));
  }

  @Override
  public BuiltinRegistry builtins() {
    return new GeneratedRegistry();
  }
}
