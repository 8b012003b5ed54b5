package org.ellipsisjs.runtime.foreign;

import org.jspecify.annotations.Nullable;

/** The last few classes that one agent has imported. To find one here takes two loads. */
public final class RecentTypes {
  private static final int SIZE = 4;

  private final ForeignTypes all;
  private final @Nullable ForeignType[] recent = new ForeignType[SIZE];
  private int misses;

  public RecentTypes(ForeignTypes all) {
    this.all = all;
  }

  /** Null unless every object of the class crosses with one type, which interop has shown. */
  @Nullable ForeignType of(Class<?> javaClass) {
    for (ForeignType type : recent) {
      if (type != null && type.javaClass == javaClass) {
        return type;
      }
    }
    ForeignType type = all.known(javaClass);
    if (type == null || type.instanceClass() == null) {
      return null;
    }
    // Most misses replace nothing, so that many classes in turn do not keep evicting each other.
    if (misses < SIZE || (misses & 0xff) == 0) {
      recent[misses < SIZE ? misses : (misses >>> Byte.SIZE) % SIZE] = type;
    }
    misses = misses == Integer.MAX_VALUE ? SIZE : misses + 1;
    return type;
  }
}
