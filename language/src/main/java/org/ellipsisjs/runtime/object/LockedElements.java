package org.ellipsisjs.runtime.object;

import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.array.StoreKind;
import org.jspecify.annotations.Nullable;

/**
 * The storage of an object that is not extensible: a dense store whose elements all have the same
 * attributes. It is wrapped so that no code that writes to dense storage can reach it.
 */
public final class LockedElements {
  /** For every object that has no elements. */
  static final LockedElements NONE = new LockedElements(Elements.EMPTY, 0, Attributes.NONE);

  final Object store;
  final int count;
  final int attributes;

  LockedElements(Object store, int count, int attributes) {
    this.store = store;
    this.count = count;
    this.attributes = attributes;
  }

  /** Null for a hole, or past the end. */
  public @Nullable Object peek(long index) {
    return index < count ? Elements.read(store, (int) index) : null;
  }

  public Slice slice() {
    return new Slice(store, 0, count);
  }

  /** Whether {@link #replace} is all that an assignment takes. */
  public boolean accepts(long index, Object value) {
    StoreKind kind = StoreKind.ofStore(store);
    return (attributes & Attributes.WRITABLE) != 0
        && peek(index) != null
        && kind.union(StoreKind.ofValue(value)) == kind;
  }

  public void replace(long index, Object value) {
    StoreKind.ofStore(store).write(store, (int) index, value);
  }

  /** The same elements, in a store that can hold the value too. */
  LockedElements widenedFor(Object value) {
    StoreKind kind = StoreKind.ofStore(store).union(StoreKind.ofValue(value));
    if (kind == StoreKind.ofStore(store)) {
      return this;
    }
    return new LockedElements(
        kind == StoreKind.DOUBLES
            ? Elements.asDoubles(store, count, count)
            : Elements.asObjects(store, count, count),
        count,
        attributes);
  }

  LockedElements without(int cleared) {
    return (attributes & cleared) == 0
        ? this
        : new LockedElements(store, count, attributes & ~cleared);
  }

  /** Whether some element has one of these attributes. */
  boolean hasAny(int sought) {
    for (int index = 0; (attributes & sought) != 0 && index < count; index++) {
      if (peek(index) != null) {
        return true;
      }
    }
    return false;
  }
}
