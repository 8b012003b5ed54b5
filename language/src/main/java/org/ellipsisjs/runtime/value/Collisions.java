package org.ellipsisjs.runtime.value;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Notices keys that were chosen to have one hash, as in hostile JSON. A JDK map compares such keys
 * one by one, because a {@code TruffleString} has no order that it could use.
 */
public final class Collisions {
  private static final int MOST_BY_CHANCE = 16;

  private Collisions() {}

  /** Whether the map has more keys with this key's hash than chance would explain. */
  public static boolean isCrowded(Map<?, ?> map, Object key) {
    if (map.size() <= MOST_BY_CHANCE) {
      return false;
    }
    Probe probe = new Probe(key.hashCode());
    return map.containsKey(probe);
  }

  /** Claims to be found once it has been compared with too many keys. */
  private static final class Probe {
    private final int hash;
    private int comparisons;

    Probe(int hash) {
      this.hash = hash;
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return ++comparisons > MOST_BY_CHANCE;
    }
  }
}
