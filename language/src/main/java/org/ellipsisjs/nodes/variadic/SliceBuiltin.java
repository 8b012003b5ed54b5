package org.ellipsisjs.nodes.variadic;

import org.ellipsisjs.runtime.array.Slice;
import org.jspecify.annotations.Nullable;

/** A built-in node that can take its arguments straight from an array's storage, unboxed. */
public interface SliceBuiltin {
  /** Returns null, having done nothing, if it needs an ordinary call for these values. */
  @Nullable Object callWithSlice(Object receiver, Slice arguments);
}
