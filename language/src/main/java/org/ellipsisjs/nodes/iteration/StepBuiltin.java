package org.ellipsisjs.nodes.iteration;

import org.jspecify.annotations.Nullable;

/** A built-in {@code next} method that can give its value without a result object. */
public interface StepBuiltin {
  /** The next value, or null at the end. */
  @Nullable Object stepValue(Object iterator);
}
