package org.ellipsisjs.runtime.builtin;

import com.oracle.truffle.api.nodes.Node;

/** Adapts a frame to a built-in's parameters. The processor generates the subclasses. */
public abstract class BuiltinBody extends Node {
  public abstract Object call(Object[] frame);
}
