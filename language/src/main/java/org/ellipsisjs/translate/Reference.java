package org.ellipsisjs.translate;

import org.ellipsisjs.nodes.ExpressionNode;
import org.jspecify.annotations.Nullable;

/** Something that can be read and assigned, once the effects that locate it have run. */
interface Reference {
  ExpressionNode get();

  /** The same where the value is called at once. */
  default ExpressionNode getForCall() {
    return get();
  }

  /** Its value is the value that it stores. */
  ExpressionNode put(ExpressionNode value);

  /** The {@code this} of a call through it, valid after {@link #get}; null for undefined. */
  default @Nullable ExpressionNode receiver() {
    return null;
  }
}
