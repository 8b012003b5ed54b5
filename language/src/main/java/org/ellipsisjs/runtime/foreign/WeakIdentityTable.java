package org.ellipsisjs.runtime.foreign;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a value for each object, by identity, until the object is collected. */
final class WeakIdentityTable<V> {
  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object object, @Nullable ReferenceQueue<Object> queue) {
      super(object, queue);
      hash = System.identityHashCode(object);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Object object = get();
      return this == other || (other instanceof Key key && object != null && key.refersTo(object));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private final Map<Key, V> values = new HashMap<>();
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

  V obtain(Object object, Supplier<V> create) {
    while (collected.poll() instanceof Key dead) {
      values.remove(dead);
    }
    return values.computeIfAbsent(new Key(object, collected), key -> create.get());
  }
}
