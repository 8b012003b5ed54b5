package org.ellipsisjs.runtime.call;

import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.jspecify.annotations.Nullable;

/**
 * A place in a lowered function: a node, and the statement that stands in for it in an error.
 *
 * @param callees null unless it is a call
 */
public record CodeSite(
    FunctionRoot root, Node node, @Nullable Node statement, @Nullable Callees callees) {
  /** What a call has met. */
  public interface Callees {
    /** Null unless it has only ever called, or passed its call on to, one built-in. */
    @Nullable BuiltinCode soleBuiltin();
  }
}
