package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;

/**
 * The storage of an array of ints that is being filled out of order. Only the nodes for one element
 * know it. It becomes an {@code int[]} when its last hole is filled, and an {@code Object[]} as
 * soon as anything else looks at it.
 */
public final class HoleyInts {
  public static final int HOLE = Integer.MIN_VALUE;

  private int[] values;
  private int count;
  private int holes;

  private HoleyInts(int[] values, int count) {
    this.values = values;
    this.count = count;
  }

  /** Stores an int that leaves a gap, or fills one. False, having done nothing, if it cannot. */
  @TruffleBoundary
  public static boolean put(JsArray array, long index, int value) {
    Object store = array.elements();
    int count = store instanceof HoleyInts holey ? holey.count : array.elementCount();
    if (value == HOLE || !Elements.fitsDense(array, count, index)) {
      return false;
    }
    if (store instanceof int[] ints) {
      if (Arrays.stream(ints, 0, count).anyMatch(stored -> stored == HOLE)) {
        return false;
      }
      store = new HoleyInts(ints, count);
      array.setElements(store, 0);
    }
    ((HoleyInts) store).add(array, (int) index, value);
    return true;
  }

  /** {@link #HOLE} for a hole, or past the end. */
  public int peek(long index) {
    return index < count ? values[(int) index] : HOLE;
  }

  /** For an index that is not a hole, and a value that is not {@link #HOLE}. */
  public void replace(long index, int value) {
    values[(int) index] = value;
  }

  int used() {
    return count - holes;
  }

  private void add(JsArray array, int index, int value) {
    if (index >= count) {
      values =
          index < values.length ? values : Arrays.copyOf(values, Elements.grownCapacity(index + 1));
      Arrays.fill(values, count, index + 1, HOLE);
      holes += index + 1 - count;
      count = index + 1;
      array.setLength(Math.max(array.length(), count));
    }
    holes -= values[index] == HOLE ? 1 : 0;
    values[index] = value;
    if (holes == 0) {
      array.setElements(values, count);
    }
  }

  @TruffleBoundary
  void settle(JsObject array) {
    Object[] objects = new Object[values.length];
    for (int i = 0; i < count; i++) {
      objects[i] = values[i] == HOLE ? null : values[i];
    }
    array.setElements(objects, count);
  }
}
