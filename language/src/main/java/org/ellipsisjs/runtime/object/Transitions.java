package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.strings.TruffleString;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** The shapes that follow from one shape. They are held weakly, since keys can come from data. */
final class Transitions {
  /** Ordered by name, so that the map keeps names that were chosen to collide in a tree. */
  private record Step(Object key, int attributes) implements Comparable<Step> {
    @Override
    public int compareTo(Step other) {
      return key instanceof TruffleString name && other.key instanceof TruffleString otherName
          ? Strings.compare(name, otherName)
          : Boolean.compare(key instanceof TruffleString, other.key instanceof TruffleString);
    }
  }

  private static final int FIRST_SWEEP = 16;

  /** Most shapes have one successor, which then needs no map. */
  private volatile @Nullable Reference<Shape> first;

  private volatile @Nullable Map<Step, Reference<Shape>> others;
  private int sweepAt = FIRST_SWEEP;

  @Nullable Shape get(Object key, int attributes) {
    Shape shape = target(first);
    if (shape != null && shape.isReachedBy(key, attributes)) {
      return shape;
    }
    Map<Step, Reference<Shape>> map = others;
    return map == null ? null : target(map.get(new Step(key, attributes)));
  }

  boolean hasBeenUsed() {
    return first != null;
  }

  /** The caller holds this object's lock. */
  void put(Object key, int attributes, Shape next) {
    Shape old = target(first);
    if (old == null || old.isReachedBy(key, attributes)) {
      first = new WeakReference<>(next);
      return;
    }
    Map<Step, Reference<Shape>> map = others;
    if (map == null) {
      map = new ConcurrentHashMap<>(2);
      others = map;
    }
    map.put(new Step(key, attributes), new WeakReference<>(next));
    if (map.size() >= sweepAt) {
      map.values().removeIf(reference -> reference.get() == null);
      sweepAt = Math.max(FIRST_SWEEP, map.size() * 2);
    }
  }

  private static @Nullable Shape target(@Nullable Reference<Shape> reference) {
    return reference == null ? null : reference.get();
  }
}
