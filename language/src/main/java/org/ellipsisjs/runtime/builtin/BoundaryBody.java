package org.ellipsisjs.runtime.builtin;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.EncapsulatingNodeReference;
import com.oracle.truffle.api.nodes.Node;

/** The body of a built-in that is plain Java, and is not partially evaluated. */
public abstract class BoundaryBody extends BuiltinBody {
  @Override
  @TruffleBoundary(transferToInterpreterOnException = false)
  public final Object call(Object[] frame) {
    // Stack traces then know the call site, though the body calls and throws without a node.
    EncapsulatingNodeReference reference = EncapsulatingNodeReference.getCurrent();
    // The body of a value runs outside any tree.
    Node previous = reference.set(getParent() == null ? null : this);
    try {
      return run(frame);
    } finally {
      reference.set(previous);
    }
  }

  @Override
  public final Object callFromSite(Object[] frame) {
    return run(frame);
  }

  protected abstract Object run(Object[] frame);
}
