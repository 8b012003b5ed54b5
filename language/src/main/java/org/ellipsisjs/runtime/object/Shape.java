package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.runtime.value.Keys;
import org.jspecify.annotations.Nullable;

/**
 * The names, attributes and places of an object's named properties. Objects that got the same
 * properties in the same order share one, so a cache compares shapes and not keys. A shape never
 * changes and belongs to no realm.
 *
 * <p>A plain object has four fields for references, and two longs for numbers. An int takes half of
 * a long, and a double a whole one. Further references go to the array of slots, and further
 * numbers to one {@code long[]} that is stored as a reference is. A reference's <i>place</i> counts
 * from -4, so a negative one is a field. For {@code {a: 1, b: 'x', c: 0.5, d: 2}}:
 *
 * <pre>
 *   a  half 0              b  place -4
 *   c  halves 2 and 3      d  element 0 of the long[] at place -3
 * </pre>
 */
public final class Shape {
  static final int NOT_EXTENSIBLE = 1;
  static final int LAZY = 2;
  static final int WATCHED = 4;
  static final int DICTIONARY = 8;
  static final int CALLABLE = 16;
  static final int CONSTRUCTS = 32;
  static final int DEFERRED = 64;

  /** It has had {@code __noSuchProperty__}, so no cache may say that a property is absent. */
  static final int HOOKED = 128;

  private static final int REFERENCE_FIELDS = 4;
  private static final int NUMBER_HALVES = 4;
  private static final int MOST_TO_SEARCH = 4;

  /** The key of a transition that changes the flags. */
  private static final Object FLAGS = new Object();

  final ObjectKind kind;
  final int flags;
  final int count;

  /** Whether it has any {@link #enumerableNames}. */
  final boolean listsNames;

  /** The shape with no properties that this one descends from. */
  final Shape root;

  /** The latest property, and the shape that it was added to. */
  final @Nullable Property last;

  private final @Nullable Shape before;

  /** The shape whose transition leads here, which must live as long as this one. */
  private final @Nullable Shape parent;

  /** The next free place for a reference, and how many number halves are taken. */
  private final int nextPlace;

  private final int halves;

  /** The place of the array for further numbers, and how many those are. */
  private final int numbersPlace;

  private final int numbers;
  private final Transitions transitions = new Transitions();
  private volatile @Nullable PropertyTable table;
  private volatile Property @Nullable [] properties;
  private volatile Object @Nullable [] enumerableNames;

  private int deletions;

  /** A root. */
  Shape(ObjectKind kind, boolean hasFields, int flags) {
    this.kind = kind;
    this.flags = flags;
    count = 0;
    listsNames = false;
    root = this;
    last = null;
    before = null;
    parent = null;
    nextPlace = hasFields ? -REFERENCE_FIELDS : 0;
    halves = hasFields ? 0 : NUMBER_HALVES;
    numbersPlace = Property.IN_FIELD;
    numbers = 0;
  }

  private Shape(Shape parent, int flags) {
    kind = parent.kind;
    this.flags = flags;
    count = parent.count;
    listsNames = parent.listsNames;
    root = parent.root;
    last = parent.last;
    before = parent.before;
    this.parent = parent;
    nextPlace = parent.nextPlace;
    halves = parent.halves;
    numbersPlace = parent.numbersPlace;
    numbers = parent.numbers;
  }

  private Shape(Shape parent, Object key, int attributes, byte storage) {
    kind = parent.kind;
    flags = parent.flags | (Keys.equal(key, Keys.NO_SUCH_PROPERTY) ? HOOKED : 0);
    count = parent.count + 1;
    listsNames = parent.listsNames || isListed(key, attributes);
    root = parent.root;
    before = parent;
    this.parent = parent;
    int half = storage == Property.DOUBLE ? (parent.halves + 1) & ~1 : parent.halves;
    boolean reference = storage == Property.REFERENCE;
    boolean inField = !reference && half < NUMBER_HALVES;
    boolean inArray = !reference && !inField;
    boolean startsArray = inArray && parent.numbers == 0;
    nextPlace = parent.nextPlace + (reference || startsArray ? 1 : 0);
    halves = inField ? half + (storage == Property.DOUBLE ? 2 : 1) : parent.halves;
    numbersPlace = startsArray ? parent.nextPlace : parent.numbersPlace;
    numbers = parent.numbers + (inArray ? 1 : 0);
    int place = reference ? parent.nextPlace : inField ? Property.IN_FIELD : numbersPlace;
    last =
        new Property(
            key, attributes, storage, parent.count, place, inField ? half : parent.numbers);
    PropertyTable shared = parent.table;
    table = shared != null && shared.extend(last) ? shared : null;
  }

  /** A root for the instances of one constructor, so that others do not widen their properties. */
  public static Shape forInstances() {
    return new Shape(ObjectKind.PLAIN, true, 0);
  }

  public static Shape ofLiterals() {
    return ObjectKind.PLAIN.root;
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  boolean isReachedBy(Object key, int attributes) {
    if (parent != before || last == null) {
      return key == FLAGS && flags == attributes;
    }
    return last.attributes == attributes && last.has(key, key.hashCode());
  }

  @Nullable Property find(Object key) {
    return find(key, key.hashCode());
  }

  @Nullable Property find(Object key, int hash) {
    if (count <= MOST_TO_SEARCH) {
      for (Shape at = this; at != null && at.last != null; at = at.before) {
        if (at.last.has(key, hash)) {
          return at.last;
        }
      }
      return null;
    }
    PropertyTable known = table;
    if (known == null) {
      known = new PropertyTable(collect());
      table = known;
    }
    return known.find(key, hash, count);
  }

  /** In order of creation. The caller must not change the array. */
  public Property[] properties() {
    Property[] known = properties;
    if (known == null) {
      known = collect();
      properties = known;
    }
    return known;
  }

  /** The keys that {@code for-in} lists. The caller must not change the array. */
  public Object[] enumerableNames() {
    Object[] known = enumerableNames;
    return known != null ? known : listNames();
  }

  @TruffleBoundary
  private Object[] listNames() {
    List<Object> names = new ArrayList<>();
    for (Property property : properties()) {
      if (isListed(property.key, property.attributes)) {
        names.add(property.key);
      }
    }
    Object[] all = names.toArray();
    enumerableNames = all;
    return all;
  }

  static boolean isListed(Object key, int attributes) {
    return (attributes & Attributes.ENUMERABLE) != 0 && key instanceof TruffleString;
  }

  private Property[] collect() {
    Property[] all = new Property[count];
    for (Shape at = this; at != null && at.last != null; at = at.before) {
      all[at.last.order] = at.last;
    }
    return all;
  }

  /** Whether new objects would get wider properties than these. */
  public boolean isObsolete() {
    for (Shape at = this; at != null && at.last != null; at = at.before) {
      if (!at.last.current.isValid()) {
        return true;
      }
    }
    return false;
  }

  @TruffleBoundary
  Shape withFlags(int newFlags) {
    if (newFlags == flags) {
      return this;
    }
    Shape next = transitions.get(FLAGS, newFlags);
    return next != null ? next : addFlags(newFlags);
  }

  private Shape addFlags(int newFlags) {
    synchronized (transitions) {
      Shape next = transitions.get(FLAGS, newFlags);
      if (next == null) {
        next = new Shape(this, newFlags);
        transitions.put(FLAGS, newFlags, next);
      }
      return next;
    }
  }

  /** What {@link #with} would give without making a shape, or null. */
  @Nullable Shape existingWith(Object key, int attributes, byte storage) {
    Shape next = transitions.get(key, attributes);
    return next != null && next.last != null && next.last.storage >= storage ? next : null;
  }

  /** With one more property. A narrower one that was added here before becomes obsolete. */
  Shape with(Object key, int attributes, byte storage) {
    Shape next = existingWith(key, attributes, storage);
    if (next != null) {
      return next;
    }
    Shape narrower;
    synchronized (transitions) {
      narrower = transitions.get(key, attributes);
      if (narrower != null && Objects.requireNonNull(narrower.last).storage >= storage) {
        return narrower;
      }
      next = new Shape(this, Keys.intern(key), attributes, storage);
      transitions.put(Objects.requireNonNull(next.last).key, attributes, next);
    }
    if (narrower != null) {
      Property replaced = Objects.requireNonNull(narrower.last);
      replaced.superseded = true;
      replaced.current.invalidate();
    }
    return next;
  }

  /** How many deletions in a row, each leading to a new shape, it took to make this one. */
  int deletions() {
    int most = 0;
    for (Shape at = this; at != null; at = at.parent) {
      most = Math.max(most, at.deletions);
    }
    return most;
  }

  /** A shape that leads on to others is in ordinary use, and takes no note. */
  void noteDeletionFrom(Shape earlier) {
    if (!transitions.hasBeenUsed()) {
      deletions = earlier.deletions() + 1;
    }
  }

  /** Makes room in an object of the shape before this one, and gives it this one. */
  void grow(JsObject object, Shape from) {
    int slots = capacity(nextPlace);
    if (slots != capacity(from.nextPlace)) {
      object.slots =
          from.nextPlace <= 0
              ? new Object[slots]
              : Arrays.copyOf(object.slots, slots, Object[].class);
    }
    int length = capacity(numbers);
    if (length != capacity(from.numbers)) {
      Property.setReference(
          object,
          numbersPlace,
          from.numbers == 0
              ? new long[length]
              : Arrays.copyOf((long[]) Property.reference(object, numbersPlace), length));
    }
    object.shape = this;
  }

  public ObjectKind kind() {
    return kind;
  }

  /** The length of an object's array of slots. */
  public int slotCapacity() {
    return capacity(nextPlace);
  }

  /** The length of its array for further numbers. */
  public int numberCapacity() {
    return capacity(numbers);
  }

  public int numbersPlace() {
    return numbersPlace;
  }

  private static int capacity(int used) {
    if (used <= 4) {
      return used <= 0 ? 0 : 4;
    }
    return used <= 10 ? 10 : used <= 20 ? 20 : Integer.highestOneBit(used - 1) * 2;
  }
}
