package org.ellipsisjs.nodes.lower;

import org.jspecify.annotations.Nullable;

/**
 * What a step does in every case. It gets up to three operands, or for a {@linkplain Form#isPacked
 * packed} form one array of them all. A test gives a {@code Boolean}.
 */
public interface Operation {
  @Nullable Object apply(Object a, Object b, Object c);
}
