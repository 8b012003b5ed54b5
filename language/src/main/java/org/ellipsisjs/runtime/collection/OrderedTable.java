package org.ellipsisjs.runtime.collection;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.limit.Limits;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/**
 * The storage of a Map or Set: a hash table by SameValueZero that keeps the order of insertion.
 * Entries lie in arrays in that order, and a removed one leaves a gap until the next rebuild.
 */
public final class OrderedTable {
  /** The index of an entry that is not there. */
  public static final int ABSENT = -1;

  private static final int LEAST_CAPACITY = 4;

  /** The same as V8's. */
  private static final int MAX_SIZE = 1 << 24;

  /** Chance puts no more entries than this in one bucket. */
  private static final int LONGEST_CHAIN = 32;

  private static final Object[] NO_OBJECTS = {};
  private static final int[] NO_INTS = {};
  private static final int[] NO_BUCKETS = {ABSENT};
  private static final long[] NO_SERIALS = {};

  private final boolean hasValues;
  private int[] buckets = NO_BUCKETS;
  private int[] chain = NO_INTS;
  private int[] hashes = NO_INTS;
  private @Nullable Object[] keys = NO_OBJECTS;

  /** In a set, the same array as the keys. */
  private @Nullable Object[] values = NO_OBJECTS;

  /** Ascending, and kept by a rebuild, so that a cursor can find its place again. */
  private long[] serials = NO_SERIALS;

  /** Zero until keys collide as only chosen ones do; then the secret that all hashes depend on. */
  private long seed;

  private long nextSerial;
  private long rebuilds;
  private int start;
  private int end;
  private int size;

  OrderedTable(boolean hasValues) {
    this.hasValues = hasValues;
  }

  /** https://tc39.es/ecma262/#sec-canonicalizekeyedcollectionkey; whole numbers become ints. */
  public static Object canonical(Object given) {
    Object key = JavaNumber.plain(given);
    if (key instanceof Double number) {
      double value = number;
      return (int) value == value ? (Object) (int) value : key;
    }
    return key;
  }

  /**
   * For a canonical key. Unless the table is seeded, nodes rely on it: an int is its own hash, and
   * an object has its identity's.
   */
  private int hash(Object key) {
    if (seed != 0) {
      return seededHash(key);
    }
    return key instanceof TruffleString string
        ? string.hashCodeUncached(Strings.UTF_16)
        : key.hashCode();
  }

  private int seededHash(Object key) {
    long hash = seed;
    if (key instanceof TruffleString || key instanceof JsBigInt) {
      String text = key instanceof JsBigInt big ? big.value().toString(16) : key.toString();
      for (int i = 0; i < text.length(); i++) {
        hash = mix(hash + text.charAt(i));
      }
    } else {
      hash += key instanceof Double number ? Double.doubleToLongBits(number) : key.hashCode();
    }
    return (int) mix(mix(hash));
  }

  private long mix(long value) {
    long product = value * seed;
    return product ^ (product >>> 32);
  }

  /** Whether only {@link #find} knows the hash of a key. */
  public boolean isSeeded() {
    return seed != 0;
  }

  public int size() {
    return size;
  }

  /** The first entry with this hash, or {@link #ABSENT}. */
  public int firstWithHash(int hash) {
    return skipToHash(buckets[bucketOf(hash)], hash);
  }

  /** The next entry with the same hash as this one, or {@link #ABSENT}. */
  public int nextWithHash(int index) {
    return skipToHash(chain[index], hashes[index]);
  }

  private int skipToHash(int from, int hash) {
    int index = from;
    while (index != ABSENT && hashes[index] != hash) {
      index = chain[index];
    }
    return index;
  }

  private int bucketOf(int hash) {
    int mixed = hash * 0x9e3779b9;
    return (mixed ^ (mixed >>> 16)) & (buckets.length - 1);
  }

  /** The index of the key's entry, or {@link #ABSENT}. */
  @TruffleBoundary
  public int find(Object key) {
    Object wanted = canonical(key);
    return find(wanted, hash(wanted));
  }

  private int find(Object key, int hash) {
    int index = firstWithHash(hash);
    while (index != ABSENT && !Keys.equal(key, keyAt(index))) {
      index = nextWithHash(index);
    }
    return index;
  }

  @SuppressWarnings("NullAway") // Only a gap holds null.
  public Object keyAt(int index) {
    return keys[index];
  }

  /** In a set, the key. */
  @SuppressWarnings("NullAway") // Only a gap holds null.
  public Object valueAt(int index) {
    return values[index];
  }

  /** Only for a map. */
  public void setValueAt(int index, Object value) {
    values[index] = value;
  }

  public boolean has(Object key) {
    return find(key) != ABSENT;
  }

  public @Nullable Object get(Object key) {
    int index = find(key);
    return index == ABSENT ? null : valueAt(index);
  }

  /** A set ignores the value. */
  @TruffleBoundary
  public void put(Object key, Object value) {
    Object stored = canonical(key);
    int hash = hash(stored);
    int index = find(stored, hash);
    if (index == ABSENT) {
      append(stored, hash, value);
    } else if (hasValues) {
      values[index] = value;
    }
  }

  /** Adds an entry for a key that is known to have none. */
  @TruffleBoundary
  public void append(Object key, Object value) {
    Object stored = canonical(key);
    append(stored, hash(stored), value);
  }

  private void append(Object key, int hash, Object value) {
    if (end == keys.length) {
      grow();
    }
    link(key, hash, value, nextSerial++);
    size++;
    int length = 0;
    for (int index = end - 1; index != ABSENT; index = chain[index]) {
      length++;
    }
    if (length > LONGEST_CHAIN && seed == 0) {
      reseed();
    }
  }

  private void reseed() {
    seed = ThreadLocalRandom.current().nextLong() | 1;
    for (int i = start; i < end; i++) {
      Object key = keys[i];
      hashes[i] = key == null ? 0 : seededHash(key);
    }
    rebuild(keys.length);
  }

  private void link(Object key, int hash, @Nullable Object value, long serial) {
    int index = end++;
    int bucket = bucketOf(hash);
    // The key goes last because in a set the two arrays are one.
    values[index] = value;
    keys[index] = key;
    hashes[index] = hash;
    serials[index] = serial;
    chain[index] = buckets[bucket];
    buckets[bucket] = index;
  }

  private void grow() {
    Limits.beforeGrowing(this, size);
    if (size >= MAX_SIZE) {
      throw Errors.rangeError("%s maximum size exceeded", hasValues ? "Map" : "Set");
    }
    rebuild(size < keys.length / 2 ? keys.length : Math.max(LEAST_CAPACITY, keys.length * 2));
  }

  /** Whether there was such an entry. */
  @TruffleBoundary
  public boolean remove(Object key) {
    int index = find(key);
    if (index == ABSENT) {
      return false;
    }
    unlink(index);
    keys[index] = null;
    values[index] = null;
    size--;
    while (start < end && keys[start] == null) {
      start++;
    }
    if (size < keys.length / 8) {
      rebuild(keys.length / 2);
    }
    return true;
  }

  private void unlink(int index) {
    int bucket = bucketOf(hashes[index]);
    int before = buckets[bucket];
    if (before == index) {
      buckets[bucket] = chain[index];
      return;
    }
    while (chain[before] != index) {
      before = chain[before];
    }
    chain[before] = chain[index];
  }

  @TruffleBoundary
  public void clear() {
    size = 0;
    end = 0;
    rebuild(LEAST_CAPACITY);
  }

  private void rebuild(int capacity) {
    @Nullable Object[] oldKeys = keys;
    @Nullable Object[] oldValues = values;
    int[] oldHashes = hashes;
    long[] oldSerials = serials;
    int oldEnd = end;
    // Everything is allocated before the first change, so running out of memory loses nothing.
    Object[] newKeys = new Object[capacity];
    Object[] newValues = hasValues ? new Object[capacity] : newKeys;
    int[] newHashes = new int[capacity];
    int[] newChain = new int[capacity];
    long[] newSerials = new long[capacity];
    int[] newBuckets = new int[capacity];
    Arrays.fill(newBuckets, ABSENT);
    keys = newKeys;
    values = newValues;
    hashes = newHashes;
    chain = newChain;
    serials = newSerials;
    buckets = newBuckets;
    start = 0;
    end = 0;
    rebuilds++;
    for (int i = 0; i < oldEnd; i++) {
      Object key = oldKeys[i];
      if (key != null) {
        link(key, oldHashes[i], oldValues[i], oldSerials[i]);
      }
    }
  }

  /** Whether no removed entry lies among the others. */
  public boolean isPacked() {
    return size == end - start;
  }

  /** A view of the keys of a table that {@link #isPacked}. */
  public Slice keys() {
    return new Slice(keys, start, size);
  }

  /** A cursor before the first entry. */
  public Cursor cursor() {
    return new Cursor(this);
  }

  /** A place in a table. It sees later additions and skips removed entries, until it has ended. */
  public static final class Cursor {
    private final OrderedTable table;
    private long rebuilds;
    private int index = -1;
    private long serial = -1;
    private boolean ended;

    private Cursor(OrderedTable table) {
      this.table = table;
      this.rebuilds = table.rebuilds;
    }

    /** Moves to the next entry; false if there is none. Read it before the table can change. */
    public boolean advance() {
      if (ended) {
        return false;
      }
      if (rebuilds != table.rebuilds) {
        relocate();
      }
      int next = Math.max(index + 1, table.start);
      while (next < table.end && table.keys[next] == null) {
        next++;
      }
      if (next >= table.end) {
        ended = true;
        return false;
      }
      index = next;
      serial = table.serials[next];
      return true;
    }

    @TruffleBoundary
    private void relocate() {
      int found = Arrays.binarySearch(table.serials, 0, table.end, serial);
      index = found >= 0 ? found : -found - 2;
      rebuilds = table.rebuilds;
    }

    public Object key() {
      return table.keyAt(index);
    }

    /** In a set, the key. */
    public Object value() {
      return table.valueAt(index);
    }

    /** An independent cursor at the same place, for looking ahead. */
    public Cursor copy() {
      Cursor copy = new Cursor(table);
      copy.rebuilds = rebuilds;
      copy.index = index;
      copy.serial = serial;
      copy.ended = ended;
      return copy;
    }
  }
}
