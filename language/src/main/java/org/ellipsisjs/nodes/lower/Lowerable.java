package org.ellipsisjs.nodes.lower;

/** A root, or the node of a built-in, that can describe a whole call. */
public interface Lowerable {
  /** Gives the register of the result. */
  int lowerCall(Lowering out);
}
