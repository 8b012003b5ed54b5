package org.ellipsisjs.runtime.object;

/** Which root shape an object starts from, so that a shape tells a cache how lookups behave. */
public enum ObjectKind {
  /** A {@link PlainObject}. */
  PLAIN(0),
  /** Any other object whose named properties are all in its shape. */
  ORDINARY(0),
  /** An error. It is populated on first use, and its {@code stack} is never cached. */
  DEFERRED(Shape.LAZY),
  /** A {@link CellObject}. */
  GLOBAL(Shape.DICTIONARY),
  /** Has a {@code length} that is not in the shape. */
  ARRAY(0),
  /** Has a {@code length} that is not in the shape. */
  STRING(0),
  /** Until it is populated, it is known to have only the properties that closures are born with. */
  FUNCTION(Shape.LAZY | Shape.CALLABLE),
  /** Until it is populated, it is a view of a frame's arguments. */
  ARGUMENTS(Shape.LAZY),
  /** Overrides get, set and has, but only for keys that look like numbers. */
  INTEGER_INDEXED(0),
  /** Overrides get, set and has for any key, so nothing about it is cached. */
  EXOTIC(0);

  @SuppressWarnings("ImmutableEnumChecker") // A shape's transition table is only a cache.
  final Shape root;

  @SuppressWarnings("ImmutableEnumChecker") // The same.
  final Shape callableRoot;

  ObjectKind(int flags) {
    root = new Shape(this, ordinal() == 0, flags);
    callableRoot = root.withFlags(root.flags | Shape.CALLABLE);
  }
}
