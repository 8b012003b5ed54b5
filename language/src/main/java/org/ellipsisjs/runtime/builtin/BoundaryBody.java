package org.ellipsisjs.runtime.builtin;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.call.Encapsulation;

/** The body of a built-in that is plain Java, and is not partially evaluated. */
public abstract class BoundaryBody extends BuiltinBody {
  @Override
  @TruffleBoundary(transferToInterpreterOnException = false)
  public final Object call(Object[] frame) {
    // The body of a value runs outside any tree.
    Encapsulation inside = Encapsulation.enter(getParent() == null ? null : this);
    try {
      return run(frame);
    } finally {
      inside.leave();
    }
  }

  @Override
  public final Object callFromSite(Object[] frame) {
    return run(frame);
  }

  protected abstract Object run(Object[] frame);
}
