package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.call.BoundFunction;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.PrivateName;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Where a named property was found, or that it was not, in one of two forms.
 *
 * <p>The <em>shared</em> form is the shapes of the objects on the way. It holds for any object
 * whose prototype chain has those shapes, in any realm.
 *
 * <p>The <em>pinned</em> form is for an engine with one realm. It names the first object on the way
 * that is a prototype or a dictionary, and assumes that the rest stays as it is. A method is then a
 * constant after two comparisons, however far it is inherited.
 */
public final class PropertyLookup {
  private static final int MAX_DEPTH = 12;
  private static final Shape[] NO_SHAPES = {};

  private enum Outcome {
    ABSENT,
    STORED,
    CONSTANT,
    CELL,
    ARRAY_LENGTH,
    INITIAL_LENGTH
  }

  private final Shape first;

  @CompilationFinal(dimensions = 1)
  private final Shape[] above;

  private final @Nullable JsObject pinned;
  private final boolean pinsStart;

  @CompilationFinal(dimensions = 1)
  private final Assumption[] assumptions;

  private final Outcome outcome;
  private final @Nullable Property property;
  private final @Nullable PropertyCell cell;
  private final @Nullable Object constant;
  private final int attributes;
  private final boolean own;
  private final boolean needsEnd;

  private PropertyLookup(List<Shape> shapes, Outcome outcome, Object key) {
    this.first = shapes.get(0);
    this.above = shapes.subList(1, shapes.size()).toArray(NO_SHAPES);
    this.pinned = null;
    this.pinsStart = false;
    this.assumptions = new Assumption[0];
    this.outcome = outcome;
    this.property = outcome == Outcome.STORED ? shapes.get(shapes.size() - 1).find(key) : null;
    this.cell = null;
    this.constant = null;
    this.attributes = property == null ? 0 : property.attributes;
    this.own = above.length == 0 && outcome != Outcome.ABSENT;
    this.needsEnd = outcome == Outcome.ABSENT && !(key instanceof PrivateName);
  }

  private PropertyLookup(
      JsObject start, JsObject pinned, List<Assumption> absences, @Nullable PropertyCell cell) {
    Assumption unchanged = cell == null ? null : cell.unchanged();
    this.own = cell != null && start == pinned && absences.isEmpty();
    if (cell != null) {
      absences.add(unchanged == null ? cell.defined() : unchanged);
    }
    this.first = start.shape;
    this.above = NO_SHAPES;
    this.pinned = pinned;
    this.pinsStart = start == pinned;
    this.assumptions = absences.toArray(new Assumption[0]);
    this.outcome =
        cell == null ? Outcome.ABSENT : unchanged == null ? Outcome.CELL : Outcome.CONSTANT;
    this.property = null;
    this.cell = cell;
    this.constant = cell == null || unchanged == null ? null : cell.stored();
    this.attributes = cell == null ? 0 : cell.attributes();
    this.needsEnd = false;
  }

  private PropertyLookup(JsFunction constructor, Property prototype) {
    this.first = constructor.shape();
    this.above = NO_SHAPES;
    this.pinned = constructor;
    this.pinsStart = true;
    this.assumptions = new Assumption[] {constructor.samePrototype()};
    this.outcome = Outcome.CONSTANT;
    this.property = null;
    this.cell = null;
    this.constant = prototype.read(constructor);
    this.attributes = prototype.attributes;
    this.own = true;
    this.needsEnd = false;
  }

  /**
   * The {@code prototype} of one constructor as a constant, or null. The constructor keeps its
   * shape, since a dictionary would slow down writes to its other properties.
   */
  @TruffleBoundary
  public static @Nullable PropertyLookup ofPrototype(JsFunction constructor) {
    prepare(constructor, Keys.PROTOTYPE);
    Property own = constructor.shape().find(Keys.PROTOTYPE);
    return own != null
            && (own.attributes & (Attributes.CONFIGURABLE | Attributes.ACCESSOR)) == 0
            && Agent.current().shared().oneRealmPerEngine().isValid()
        ? new PropertyLookup(constructor, own)
        : null;
  }

  /** Null if the result cannot be cached. The key is not an index. */
  @TruffleBoundary
  public static @Nullable PropertyLookup of(JsObject start, Object key) {
    prepare(start, key);
    PropertyLookup lookup =
        Agent.current().shared().oneRealmPerEngine().isValid() ? pinned(start, key) : null;
    lookup = lookup != null ? lookup : shared(start, key);
    return lookup != null && lookup.isAbsent() && start.mayHaveHook() ? null : lookup;
  }

  private static @Nullable PropertyLookup shared(JsObject start, Object key) {
    List<Shape> shapes = new ArrayList<>();
    for (JsObject holder = start; holder != null; holder = holder.prototype()) {
      if (shapes.size() == MAX_DEPTH
          || holder.shape.has(Shape.DICTIONARY)
          || !isStored(holder, key)) {
        return null;
      }
      shapes.add(holder.shape);
      if (holder.shape.find(key) != null) {
        return new PropertyLookup(shapes, Outcome.STORED, key);
      }
      if (hasBuiltInLength(holder, key)) {
        return new PropertyLookup(
            shapes, holder instanceof JsArray ? Outcome.ARRAY_LENGTH : Outcome.INITIAL_LENGTH, key);
      }
      if (key instanceof PrivateName) {
        break;
      }
    }
    return new PropertyLookup(shapes, Outcome.ABSENT, key);
  }

  private static @Nullable PropertyLookup pinned(JsObject start, Object key) {
    if (start instanceof CellObject global) {
      PropertyCell cell = global.cell(key);
      return cell == null ? null : new PropertyLookup(start, start, new ArrayList<>(), cell);
    }
    // An intrinsic is one of a kind. Its shape would not last: a read through an heir pins it.
    boolean pinsStart =
        start.isDictionary()
            || start.getClass() == JsObject.class
            || (!(start instanceof PlainObject)
                && !start.isLazy()
                && Realm.current().identify(start) != null);
    JsObject pinned = pinsStart ? start : start.prototype();
    if (pinned == null
        || key instanceof PrivateName
        || (!pinsStart
            && (start.shape.find(key) != null
                || hasBuiltInLength(start, key)
                || !isStored(start, key)))) {
      return null;
    }
    List<Assumption> absences = new ArrayList<>();
    for (JsObject holder = pinned; holder != null; holder = holder.prototype()) {
      holder.ensurePopulated();
      if (absences.size() == MAX_DEPTH
          || holder instanceof CellObject
          || holder.kind() == ObjectKind.ARGUMENTS
          || !isStored(holder, key)
          || hasBuiltInLength(holder, key)) {
        return null;
      }
      Dictionary dictionary = NamedProperties.becomeDictionary(holder);
      PropertyCell cell = dictionary.cells.get(key);
      if (cell != null) {
        return new PropertyLookup(start, pinned, absences, cell);
      }
      absences.add(dictionary.absenceOf(key));
    }
    return new PropertyLookup(start, pinned, absences, null);
  }

  private static boolean hasBuiltInLength(JsObject holder, Object key) {
    return Keys.equal(key, Keys.LENGTH) && (holder instanceof JsArray || holder.isLazy());
  }

  /**
   * Populates the lazy objects that a lookup depends on, and migrates outdated shapes. Returns
   * whether it changed any, in which case a cache that missed may now hit.
   */
  @TruffleBoundary
  public static boolean prepare(JsObject start, Object key) {
    boolean changed = false;
    for (JsObject holder = start; holder != null; holder = holder.prototype()) {
      if (holder.isLazy() && !canStayLazy(holder, key)) {
        holder.ensurePopulated();
        changed = true;
      }
      changed |= NamedProperties.migrate(holder);
      if (holder.shape.find(key) != null) {
        break;
      }
    }
    return changed;
  }

  private static boolean canStayLazy(JsObject object, Object key) {
    if (object.hasRootShape(ObjectKind.FUNCTION)) {
      return Keys.equal(key, Keys.LENGTH) || !JsFunction.mayBeBornWith(key);
    }
    return object.hasRootShape(ObjectKind.ARGUMENTS)
        && key != Symbol.ITERATOR
        && !Keys.equal(key, Keys.CALLEE);
  }

  private static boolean isStored(JsObject object, Object key) {
    return switch (object.kind()) {
      case EXOTIC -> key instanceof PrivateName;
      case DEFERRED -> !Keys.equal(key, Keys.STACK);
      case STRING -> !Keys.equal(key, Keys.LENGTH);
      case INTEGER_INDEXED -> !(key instanceof TruffleString name) || !mayBeNumeric(name);
      default -> true;
    };
  }

  private static boolean mayBeNumeric(TruffleString name) {
    return !name.isEmpty() && "0123456789-IN".indexOf(Strings.charAt(name, 0)) >= 0;
  }

  /**
   * Whether the lookup is right for this object. To return the holder or null would merge the
   * object with a null, and so make the compiler allocate it.
   */
  @ExplodeLoop
  public boolean holds(JsObject start) {
    if (pinsStart ? start != pinned : start.shape != first) {
      return false;
    }
    if (pinned != null) {
      if (!pinsStart && start.prototype() != pinned) {
        return false;
      }
      for (Assumption assumption : assumptions) {
        if (!assumption.isValid()) {
          return false;
        }
      }
      return true;
    }
    JsObject holder = start;
    for (Shape shape : above) {
      holder = holder.prototype();
      if (holder == null || holder.shape != shape) {
        return false;
      }
    }
    return !needsEnd || holder.prototype() == null;
  }

  @ExplodeLoop
  @SuppressWarnings("NullAway") // The lookup holds, so the chain is long enough.
  private JsObject holder(JsObject start) {
    JsObject holder = start;
    for (int i = 0; i < above.length; i++) {
      holder = holder.prototype();
    }
    return holder;
  }

  /** The value or {@link Accessor} for an object for which it holds, or null if that is absent. */
  public @Nullable Object read(JsObject start) {
    if (constant != null) {
      return constant;
    }
    if (property != null) {
      return property.read(holder(start));
    }
    if (outcome == Outcome.ARRAY_LENGTH) {
      long length = ((JsArray) holder(start)).length();
      return CompilerDirectives.injectBranchProbability(
              CompilerDirectives.FASTPATH_PROBABILITY, length <= Integer.MAX_VALUE)
          ? (Object) (int) length
          : hugeLength(length);
    }
    if (cell != null) {
      return cell.stored();
    }
    return outcome == Outcome.ABSENT ? null : bornLength(holder(start));
  }

  private static Object hugeLength(long length) {
    CompilerDirectives.transferToInterpreter();
    return (double) length;
  }

  /** The length of a function or an arguments object that is still lazy. */
  public static Object bornLength(JsObject holder) {
    if (holder instanceof JsArguments arguments) {
      return FrameLayout.count(arguments.frame());
    }
    return holder instanceof JsFunction function
        ? (Object) function.initialLength()
        : Numbers.of(((BoundFunction) holder).initialLength());
  }

  /** The property, if it is own data in the shape: objects of {@link #shape} need nothing more. */
  public @Nullable Property ownData() {
    return own && !isAccessor() ? property : null;
  }

  public Shape shape() {
    return first;
  }

  /** The shapes of the prototypes on the way, in the shared form. */
  public List<Shape> above() {
    return List.of(above);
  }

  /** Whether the last of those objects must have no prototype. */
  public boolean needsEnd() {
    return needsEnd;
  }

  /** Null unless the last object's shape has it. */
  public @Nullable Property property() {
    return property;
  }

  public boolean isAbsent() {
    return outcome == Outcome.ABSENT;
  }

  public boolean isAccessor() {
    return (attributes & Attributes.ACCESSOR) != 0;
  }

  public boolean isOwn() {
    return own;
  }

  public boolean isWritable() {
    return (attributes & Attributes.WRITABLE) != 0;
  }

  /** Whether it can never hold again, or only for objects that are due to migrate. */
  public boolean isObsolete() {
    for (Shape shape : above) {
      if (shape.isObsolete()) {
        return true;
      }
    }
    for (Assumption assumption : assumptions) {
      if (!assumption.isValid()) {
        return true;
      }
    }
    return first.isObsolete();
  }
}
