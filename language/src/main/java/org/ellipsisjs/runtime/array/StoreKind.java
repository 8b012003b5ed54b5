package org.ellipsisjs.runtime.array;

import com.oracle.truffle.api.CompilerDirectives;
import java.util.Objects;
import org.ellipsisjs.runtime.number.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The dense kinds of {@link Elements}, from narrow to general. Where the kind is a constant, each
 * method folds to one case.
 */
public enum StoreKind {
  INTS,
  DOUBLES,
  OBJECTS;

  public static StoreKind ofStore(Object store) {
    return store instanceof int[] ? INTS : store instanceof double[] ? DOUBLES : OBJECTS;
  }

  /** The narrowest kind that holds the value, or with null a hole. */
  public static StoreKind ofValue(@Nullable Object value) {
    return value instanceof Integer ? INTS : value instanceof Double ? DOUBLES : OBJECTS;
  }

  /** The narrowest kind that holds what either does. */
  public StoreKind union(StoreKind other) {
    return this == INTS || other == OBJECTS ? other : this;
  }

  public Object allocate(int capacity) {
    return this == INTS
        ? new int[capacity]
        : this == DOUBLES ? new double[capacity] : new Object[capacity];
  }

  public int capacity(Object store) {
    return this == INTS
        ? ((int[]) store).length
        : this == DOUBLES ? ((double[]) store).length : objects(store).length;
  }

  /** Null for a hole. */
  public @Nullable Object read(Object store, int index) {
    if (this == INTS) {
      return ((int[]) store)[index];
    }
    return this == DOUBLES ? (Object) ((double[]) store)[index] : objects(store)[index];
  }

  /** The value must be one that this kind holds. */
  public void write(Object store, int index, @Nullable Object value) {
    if (this == INTS) {
      ((int[]) store)[index] = (Integer) Objects.requireNonNull(value);
    } else if (this == DOUBLES) {
      ((double[]) store)[index] = Numbers.doubleValue(Objects.requireNonNull(value));
    } else {
      objects(store)[index] = value;
    }
  }

  /** Copies between two stores of this kind, or within one. */
  public void move(Object source, int from, Object target, int to, int count) {
    // The casts tell the compiler which copy routine to use.
    if (this == INTS) {
      System.arraycopy((int[]) source, from, (int[]) target, to, count);
    } else if (this == DOUBLES) {
      System.arraycopy((double[]) source, from, (double[]) target, to, count);
    } else {
      System.arraycopy(objects(source), from, objects(target), to, count);
    }
  }

  private static Object[] objects(Object store) {
    return CompilerDirectives.castExact(store, Object[].class);
  }
}
