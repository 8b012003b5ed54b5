package org.ellipsisjs.runtime.call;

import com.oracle.truffle.api.nodes.EncapsulatingNodeReference;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;

/**
 * Names the node on whose behalf plain Java runs, so that a stack trace has its place although that
 * code calls and throws without a node. The caller has to {@link #leave} it.
 */
public record Encapsulation(EncapsulatingNodeReference reference, @Nullable Node outer) {
  public static Encapsulation enter(@Nullable Node site) {
    EncapsulatingNodeReference reference = EncapsulatingNodeReference.getCurrent();
    return new Encapsulation(reference, reference.set(site));
  }

  public void leave() {
    reference.set(outer);
  }
}
