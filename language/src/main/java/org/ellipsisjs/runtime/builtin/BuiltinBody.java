package org.ellipsisjs.runtime.builtin;

import com.oracle.truffle.api.nodes.Node;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adapts a frame to a built-in's parameters. The processor generates the subclasses. */
public abstract class BuiltinBody extends Node {
  @Nullable BuiltinCode code;

  public final BuiltinCode code() {
    return Objects.requireNonNull(code);
  }

  public abstract Object call(Object[] frame);

  /** For lowered code, whose activation already shows the call site. */
  public Object callFromSite(Object[] frame) {
    return call(frame);
  }
}
