package org.ellipsisjs.runtime.object;

/** Property attributes as bits. */
public final class Attributes {
  public static final int NONE = 0;
  public static final int WRITABLE = 1;
  public static final int ENUMERABLE = 2;
  public static final int CONFIGURABLE = 4;

  /** What an assignment creates. */
  public static final int ALL = WRITABLE | ENUMERABLE | CONFIGURABLE;

  /** What methods have. */
  public static final int NOT_ENUMERABLE = WRITABLE | CONFIGURABLE;

  /** The stored value is an {@link Accessor}. It is in the shape so that caches can rely on it. */
  static final int ACCESSOR = 8;

  private Attributes() {}
}
