package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.object.Shape;
import java.lang.invoke.MethodHandles;

/** Which root shape an object starts from, so that a shape tells a cache how lookups behave. */
public enum ObjectKind {
  /** A {@link PlainObject}. */
  PLAIN(0),
  /** Any other object whose named properties are all in its shape. */
  ORDINARY(0),
  /** An error. It is populated on first use, and its {@code stack} is never cached. */
  DEFERRED(NamedProperties.LAZY),
  /** A {@link CellObject}. */
  GLOBAL(NamedProperties.DICTIONARY),
  /** Has a {@code length} that is not in the shape. */
  ARRAY(0),
  /** Has a {@code length} that is not in the shape. */
  STRING(0),
  /** Until it is populated, it is known to have only the properties that closures are born with. */
  FUNCTION(NamedProperties.LAZY),
  /** Until it is populated, it is a view of a frame's arguments. */
  ARGUMENTS(NamedProperties.LAZY),
  /** Overrides get, set and has, but only for keys that look like numbers. */
  INTEGER_INDEXED(0),
  /** Overrides get, set and has for any key, so nothing about it is cached. */
  EXOTIC(0);

  @SuppressWarnings("ImmutableEnumChecker") // A shape's transition table is only a cache.
  final Shape root;

  ObjectKind(int flags) {
    Shape.Builder builder =
        Shape.newBuilder().dynamicType(this).shapeFlags(flags).allowImplicitCastIntToDouble(true);
    root =
        ordinal() == 0
            ? builder.layout(PlainObject.class, PlainObject.lookup()).build()
            : builder.layout(JsObject.class, MethodHandles.lookup()).build();
  }
}
