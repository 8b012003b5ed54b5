package org.ellipsisjs.runtime.regexp.backtrack;

import java.util.Arrays;

/**
 * An immutable set of code units. One that says what may come next can also hold {@link #END}, and
 * one that is not yet part of a term can hold any code point.
 */
public final class UnitSet {
  /** Stands for the end of the input. */
  public static final int END = Character.MAX_CODE_POINT + 1;

  public static final UnitSet NONE = new UnitSet();
  public static final UnitSet UNITS = range(0, Character.MAX_VALUE);
  public static final UnitSet ANYTHING = UNITS.union(of(END));
  public static final UnitSet DIGITS = range('0', '9');
  public static final UnitSet WORD =
      new UnitSet('0', '9' + 1, 'A', 'Z' + 1, '_', '_' + 1, 'a', 'z' + 1);
  public static final UnitSet LINE_TERMINATORS =
      new UnitSet('\n', '\n' + 1, '\r', '\r' + 1, 0x2028, 0x202a);
  public static final UnitSet SPACES =
      new UnitSet(
          '\t', '\r' + 1, ' ', ' ' + 1, 0xa0, 0xa1, 0x1680, 0x1681, 0x2000, 0x200b, 0x2028, 0x202a,
          0x202f, 0x2030, 0x205f, 0x2060, 0x3000, 0x3001, 0xfeff, 0xff00);

  /** Ascending: the first member of each range, and then the first unit after it. */
  private final int[] bounds;

  /** A bit for each member below 64, and for each from 64 to 127. */
  private final long low;

  private final long high;

  private UnitSet(int... bounds) {
    this.bounds = bounds;
    long lowBits = 0;
    long highBits = 0;
    for (int i = 0; i < bounds.length && bounds[i] < 128; i++) {
      lowBits ^= bounds[i] < 64 ? -1L << bounds[i] : 0;
      highBits ^= -1L << Math.max(bounds[i] - 64, 0);
    }
    low = lowBits;
    high = highBits;
  }

  public static UnitSet of(int unit) {
    return range(unit, unit);
  }

  /** Takes over the array, which has the first member of each range and the first unit after it. */
  public static UnitSet ofBounds(int[] bounds) {
    return new UnitSet(bounds);
  }

  /** Both ends are members. */
  public static UnitSet range(int first, int last) {
    return new UnitSet(first, last + 1);
  }

  public boolean contains(int unit) {
    return unit < 128 ? (((unit < 64 ? low : high) >>> unit) & 1) != 0 : search(unit);
  }

  private boolean search(int unit) {
    int index = Arrays.binarySearch(bounds, unit);
    return ((index >= 0 ? index + 1 : ~index) & 1) != 0;
  }

  public boolean isEmpty() {
    return bounds.length == 0;
  }

  /** The only member, or -1. */
  public int soleUnit() {
    return bounds.length == 2 && bounds[0] + 1 == bounds[1] && bounds[0] != END ? bounds[0] : -1;
  }

  public int rangeCount() {
    return bounds.length / 2;
  }

  public int firstOf(int range) {
    return bounds[2 * range];
  }

  public int lastOf(int range) {
    return bounds[2 * range + 1] - 1;
  }

  public UnitSet union(UnitSet other) {
    return isEmpty() ? other : other.isEmpty() ? this : combine(other, 0b1110);
  }

  public UnitSet intersection(UnitSet other) {
    if (isEmpty() || other == ANYTHING) {
      return this;
    }
    return this == ANYTHING ? other : combine(other, 0b1000);
  }

  public UnitSet minus(UnitSet other) {
    return combine(other, 0b0010);
  }

  public boolean overlaps(UnitSet other) {
    return !intersection(other).isEmpty();
  }

  public boolean hasSameMembers(UnitSet other) {
    return Arrays.equals(bounds, other.bounds);
  }

  /** Bit n of the truth table is for a unit that is in this set if n is odd, the other if n > 1. */
  private UnitSet combine(UnitSet other, int truthTable) {
    int[] merged = new int[bounds.length + other.bounds.length];
    int count = 0;
    int mine = 0;
    int theirs = 0;
    while (mine < bounds.length || theirs < other.bounds.length) {
      int myBound = mine < bounds.length ? bounds[mine] : Integer.MAX_VALUE;
      int theirBound = theirs < other.bounds.length ? other.bounds[theirs] : Integer.MAX_VALUE;
      int bound = Math.min(myBound, theirBound);
      mine += myBound == bound ? 1 : 0;
      theirs += theirBound == bound ? 1 : 0;
      if (((truthTable >> ((mine & 1) + 2 * (theirs & 1))) & 1) != (count & 1)) {
        merged[count++] = bound;
      }
    }
    return new UnitSet(Arrays.copyOf(merged, count));
  }
}
