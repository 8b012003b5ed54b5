package org.ellipsisjs.runtime.foreign;

import java.util.List;
import org.ellipsisjs.runtime.object.JsObject;
import org.jspecify.annotations.Nullable;

/** How a {@link Dialect} passes values to Java, where it differs from interop. */
public interface Linker {
  /** An overload, and the Java values of its parameters. */
  @SuppressWarnings("ArrayRecordComponent") // It goes straight to reflection.
  record Linked(Overload overload, @Nullable Object[] arguments) {}

  /** Null if no one of the candidates takes the frame's arguments. */
  @Nullable Linked link(List<Overload> candidates, Object[] frame);

  /** The Java value, or {@link JavaParameter#UNFIT}. */
  @Nullable Object convert(Object value, Class<?> type);

  /** What a generated subclass of the types calls in place of the script's function or object. */
  JsObject delegateFor(JsObject implementation, List<Class<?>> types);
}
