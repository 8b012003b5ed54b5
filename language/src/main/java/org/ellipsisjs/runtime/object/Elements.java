package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.ellipsisjs.runtime.limit.Limits;
import org.ellipsisjs.runtime.number.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Storage for the properties whose key is an array index, in one of these kinds.
 *
 * <ul>
 *   <li>{@code int[]} or {@code double[]}: the first {@code elementCount} indices, with no holes.
 *   <li>{@code Object[]}: the same, where null is a hole.
 *   <li>{@link ElementQueue}: one of those, with an offset.
 *   <li>{@link HoleyInts}: ints that are being filled in.
 *   <li>{@link LockedElements}: a dense store of an object that is not extensible.
 *   <li>{@link Sparse}: anything else.
 *   <li>{@link #VIRTUAL}: the object's class answers for its indices.
 * </ul>
 *
 * <p>The dense kinds promise nodes that every element has all attributes, that the object is
 * extensible, and that an array's length is writable. In the others the count is zero.
 */
public final class Elements {
  public static final int[] EMPTY = new int[0];
  public static final Object VIRTUAL = new Object();

  /** The most elements that dense storage holds. */
  public static final int MAX_DENSE = 1 << 28;

  private static final int MAX_GAP = 1024;
  private static final int MAX_EARNED_GAP = 1 << 18;

  private static final int MOST_RESERVED = 1 << 12;
  private static final int LEAST_THIN = 1 << 18;

  /** An entry of a sparse store takes less room than this many slots of a dense one. */
  private static final int SLOTS_FOR_AN_ENTRY = 64;

  /** A sparse store becomes dense again once it would take no more slots than this for an entry. */
  private static final int SLOTS_WHEN_FILLED = 8;

  static final class Sparse {
    final NavigableMap<Long, PropertyDescriptor> entries = new TreeMap<>();

    /** The size at which to see whether it has filled up. It doubles, which pays for looking. */
    int nextReview;
  }

  private Elements() {}

  public static boolean isDense(Object store) {
    return store instanceof int[] || store instanceof Object[] || store instanceof double[];
  }

  public static int grownCapacity(int needed) {
    return needed + (needed >> 1) + 4;
  }

  /** For an append to a full store. An array that was given its length is likely to be filled. */
  public static int grownCapacity(JsObject object, int needed) {
    Limits.beforeGrowing(object.elements(), needed);
    long reserved = object instanceof JsArray array ? array.length() : 0;
    return reserved >= needed && reserved <= MOST_RESERVED ? (int) reserved : grownCapacity(needed);
  }

  /** Element {@code index} of a dense store, or null for a hole. */
  public static @Nullable Object read(Object store, int index) {
    if (store instanceof int[] ints) {
      return ints[index];
    }
    return store instanceof double[] doubles
        ? Numbers.of(doubles[index])
        : ((Object[]) store)[index];
  }

  /** The narrowest dense store for these values; it may be the array itself. */
  public static Object narrowest(@Nullable Object[] values) {
    boolean allInts = true;
    for (Object value : values) {
      if (value instanceof Double) {
        allInts = false;
      } else if (!(value instanceof Integer)) {
        return values;
      }
    }
    if (allInts) {
      int[] ints = new int[values.length];
      for (int i = 0; i < ints.length; i++) {
        ints[i] = (Integer) values[i];
      }
      return ints;
    }
    double[] doubles = new double[values.length];
    for (int i = 0; i < doubles.length; i++) {
      doubles[i] = Numbers.doubleValue(values[i]);
    }
    return doubles;
  }

  /** Holes count too. */
  private static int storedCount(JsObject object) {
    return object.elements() instanceof LockedElements locked
        ? locked.count
        : object.elementCount();
  }

  /** For an object that is no longer extensible. */
  static void lock(JsObject object) {
    settle(object);
    if (isDense(object.elements())) {
      int count = object.elementCount();
      object.setElements(
          count == 0
              ? LockedElements.NONE
              : new LockedElements(object.elements(), count, Attributes.ALL),
          0);
    }
  }

  /** Turns the kinds that only nodes know into those that all code does. */
  private static void settle(JsObject object) {
    if (object.elements() instanceof HoleyInts holey) {
      holey.settle(object);
    } else {
      ElementQueue.settle(object);
    }
  }

  static @Nullable Object peek(JsObject object, long index) {
    settle(object);
    if (index < object.elementCount()) {
      return read(object.elements(), (int) index);
    }
    if (object.elements() instanceof LockedElements locked) {
      return locked.peek(index);
    }
    PropertyDescriptor entry =
        object.elements() instanceof Sparse sparse ? sparse.entries.get(index) : null;
    return entry == null ? null : entry.stored();
  }

  static @Nullable PropertyDescriptor describe(JsObject object, long index) {
    settle(object);
    if (object.elements() instanceof Sparse sparse) {
      return sparse.entries.get(index);
    }
    Object value = peek(object, index);
    int attributes =
        object.elements() instanceof LockedElements locked ? locked.attributes : Attributes.ALL;
    return value == null ? null : PropertyDescriptor.data(value, attributes);
  }

  static void put(JsObject object, long index, Object stored, int attributes) {
    settle(object);
    if (attributes == Attributes.ALL
        && isDense(object.elements())
        && fitsDense(object, object.elementCount(), index)) {
      putDense(object, (int) index, stored);
    } else if (object.elements() instanceof LockedElements locked
        && attributes == locked.attributes
        && !(stored instanceof Accessor)
        && index < locked.count) {
      LockedElements widened = locked.widenedFor(stored);
      widened.replace(index, stored);
      object.setElements(widened, 0);
    } else {
      Sparse sparse = makeSparse(object);
      sparse.entries.put(index, PropertyDescriptor.ofStored(stored, attributes));
      if (sparse.entries.size() > sparse.nextReview) {
        sparse.nextReview = 2 * sparse.entries.size();
        makeDenseIfFilled(object, sparse.entries);
      }
    }
  }

  private static void makeDenseIfFilled(
      JsObject object, NavigableMap<Long, PropertyDescriptor> entries) {
    long count = entries.lastKey() + 1;
    if (count > Math.min((long) entries.size() * SLOTS_WHEN_FILLED, MAX_DENSE)
        || !(object instanceof JsArray array
            ? !array.isLengthFrozen()
            : object instanceof PlainObject)
        || !object.isExtensible()) {
      return;
    }
    Object[] store = new Object[(int) count];
    for (Map.Entry<Long, PropertyDescriptor> entry : entries.entrySet()) {
      if (entry.getValue().attributes() != Attributes.ALL) {
        return;
      }
      store[entry.getKey().intValue()] = entry.getValue().stored();
    }
    object.setElements(store, store.length);
  }

  static boolean fitsDense(JsObject object, int count, long index) {
    // An array made with its length is usually about to be filled, in any order.
    boolean reserved =
        object instanceof JsArray array && index < array.length() && array.length() <= 1 << 25;
    // The count includes holes, so without a cap a few writes could each double the store.
    long gap = (long) MAX_GAP + Math.min(count, MAX_EARNED_GAP);
    return index < MAX_DENSE
        && (reserved || (index <= count + gap && !isThin(object, count, index)));
  }

  /**
   * Whether a store is nearly all holes. It is counted when a gap spans a power of two, and either
   * is large. The flags of an enum would otherwise each double it.
   */
  private static boolean isThin(JsObject object, int count, long index) {
    return index > count
        && (count >= LEAST_THIN || index - count > MAX_GAP)
        && Long.highestOneBit(index + 1) > count
        && isThin(object, count);
  }

  private static boolean isThin(JsObject object, int count) {
    Object store = object.elements();
    long used =
        store instanceof HoleyInts holey
            ? holey.used()
            : store instanceof Object[] objects
                ? Arrays.stream(objects, 0, count).filter(Objects::nonNull).count()
                : count;
    return used * SLOTS_FOR_AN_ENTRY < count;
  }

  /** Writes to dense storage, which it widens and grows as needed. */
  @TruffleBoundary
  public static void putDense(JsObject object, int index, Object value) {
    int count = object.elementCount();
    Object store = object.elements();
    int newCount = Math.max(count, index + 1);
    if (index <= count && store instanceof int[] ints && value instanceof Integer whole) {
      int[] target = index < ints.length ? ints : Arrays.copyOf(ints, grownCapacity(newCount));
      target[index] = whole;
      store = target;
    } else if (index <= count && !(store instanceof Object[]) && Numbers.isNumber(value)) {
      double[] target = asDoubles(store, count, newCount);
      target[index] = Numbers.doubleValue(value);
      store = target;
    } else {
      Object[] target = asObjects(store, count, newCount);
      target[index] = value;
      store = target;
    }
    object.setElements(store, newCount);
  }

  /** The first {@code count} numbers with room for {@code needed}; the store itself if it suits. */
  @TruffleBoundary
  public static double[] asDoubles(Object store, int count, int needed) {
    if (store instanceof double[] doubles) {
      return needed <= doubles.length ? doubles : Arrays.copyOf(doubles, grownCapacity(needed));
    }
    int[] ints = (int[]) store;
    double[] doubles = new double[needed > count ? grownCapacity(needed) : count];
    for (int i = 0; i < count; i++) {
      doubles[i] = ints[i];
    }
    return doubles;
  }

  /** The first {@code count} values with room for {@code needed}; the store itself if it suits. */
  @TruffleBoundary
  public static Object[] asObjects(Object store, int count, int needed) {
    if (store instanceof Object[] objects) {
      return needed <= objects.length ? objects : Arrays.copyOf(objects, grownCapacity(needed));
    }
    Object[] objects = new Object[needed > count ? grownCapacity(needed) : count];
    for (int i = 0; i < count; i++) {
      objects[i] = read(store, i);
    }
    return objects;
  }

  static void remove(JsObject object, long index) {
    settle(object);
    int count = object.elementCount();
    if (!isDense(object.elements()) && object.elements() != VIRTUAL) {
      makeSparse(object).entries.remove(index);
    } else if (index == count - 1) {
      truncate(object, index);
    } else if (index < count) {
      Object[] objects = asObjects(object.elements(), count, count);
      objects[(int) index] = null;
      object.setElements(objects, count);
      // Keys that come and go in order, as serial numbers do, would leave ever more holes.
      if (index >= LEAST_THIN && Long.bitCount(index) == 1 && isThin(object, count)) {
        makeSparse(object);
      }
    }
  }

  /** Deletes from the top down to {@code length}, and returns the length that it could reach. */
  @TruffleBoundary
  static long truncate(JsObject object, long length) {
    settle(object);
    if (object.elements() instanceof LockedElements locked && length < locked.count) {
      makeSparse(object);
    }
    if (object.elements() instanceof Sparse sparse) {
      while (!sparse.entries.isEmpty() && sparse.entries.lastKey() >= length) {
        if (!sparse.entries.lastEntry().getValue().isConfigurable()) {
          return sparse.entries.lastKey() + 1;
        }
        sparse.entries.pollLastEntry();
      }
    } else if (length < object.elementCount()) {
      if (object.elements() instanceof Object[] objects) {
        Arrays.fill(objects, (int) length, object.elementCount(), null);
      }
      object.setElements(
          length == 0 && object.elementCount() > MAX_GAP ? EMPTY : object.elements(), (int) length);
    }
    return length;
  }

  static void addKeys(JsObject object, List<Object> keys) {
    settle(object);
    if (object.elements() instanceof Sparse sparse) {
      keys.addAll(sparse.entries.keySet());
    }
    Object store =
        object.elements() instanceof LockedElements locked ? locked.store : object.elements();
    int count = storedCount(object);
    int before = keys.size();
    for (int index = 0; index < count; index++) {
      if (!(store instanceof Object[] objects) || objects[index] != null) {
        keys.add((long) index);
      }
    }
    if (count > MAX_GAP && keys.size() - before < count / SLOTS_FOR_AN_ENTRY) {
      // The next listing will not pass the holes again.
      makeSparse(object);
    }
  }

  static Sparse makeSparse(JsObject object) {
    settle(object);
    if (object.elements() instanceof Sparse sparse) {
      return sparse;
    }
    Sparse sparse = new Sparse();
    int count = storedCount(object);
    for (long index = 0; index < count; index++) {
      PropertyDescriptor entry = describe(object, index);
      if (entry != null) {
        sparse.entries.put(index, entry);
      }
    }
    sparse.nextReview = 2 * sparse.entries.size();
    object.setElements(sparse, 0);
    return sparse;
  }
}
