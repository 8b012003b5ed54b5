package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.object.PropertyGetter;
import com.oracle.truffle.api.object.Shape;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.call.BoundFunction;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.PrivateName;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Where a named property was found, or that it was not: the shapes of the objects on the way. It
 * holds for any object whose prototype chain has those shapes, in any realm.
 */
public final class PropertyLookup {
  private static final int MAX_DEPTH = 12;

  private enum Outcome {
    ABSENT,
    STORED,
    ARRAY_LENGTH,
    BORN_LENGTH
  }

  private final Shape first;

  @CompilationFinal(dimensions = 1)
  private final Shape[] above;

  private final Outcome outcome;
  private final @Nullable PropertyGetter getter;
  private final int flags;
  private final boolean ownOnly;

  private PropertyLookup(List<Shape> shapes, Outcome outcome, Object key) {
    this.first = shapes.get(0);
    this.above = shapes.subList(1, shapes.size()).toArray(new Shape[0]);
    this.outcome = outcome;
    this.getter =
        outcome == Outcome.STORED ? shapes.get(shapes.size() - 1).makePropertyGetter(key) : null;
    this.flags = getter == null ? 0 : getter.getFlags();
    this.ownOnly = key instanceof PrivateName;
  }

  /** Null if the result cannot be cached. The key is not an index. */
  @TruffleBoundary
  public static @Nullable PropertyLookup of(JsObject start, Object key) {
    prepare(start, key);
    List<Shape> shapes = new ArrayList<>();
    for (JsObject holder = start; holder != null; holder = holder.prototype()) {
      if (shapes.size() == MAX_DEPTH || !isInShape(holder, key)) {
        return null;
      }
      shapes.add(holder.getShape());
      if (holder.getShape().hasProperty(key)) {
        return new PropertyLookup(shapes, Outcome.STORED, key);
      }
      if (Keys.equal(key, Keys.LENGTH) && (holder instanceof JsArray || holder.isLazy())) {
        return new PropertyLookup(
            shapes, holder instanceof JsArray ? Outcome.ARRAY_LENGTH : Outcome.BORN_LENGTH, key);
      }
      if (key instanceof PrivateName) {
        break;
      }
    }
    return new PropertyLookup(shapes, Outcome.ABSENT, key);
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
      changed |= NamedProperties.LIBRARY.updateShape(holder);
      if (holder.getShape().hasProperty(key)) {
        break;
      }
    }
    return changed;
  }

  private static boolean canStayLazy(JsObject object, Object key) {
    if (object.getShape() == ObjectKind.FUNCTION.root) {
      return Keys.equal(key, Keys.LENGTH) || !JsFunction.mayBeBornWith(key);
    }
    return object.getShape() == ObjectKind.ARGUMENTS.root
        && key != Symbol.ITERATOR
        && !Keys.equal(key, Keys.CALLEE);
  }

  private static boolean isInShape(JsObject object, Object key) {
    if (NamedProperties.hasFlag(object, NamedProperties.DICTIONARY)) {
      return false;
    }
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

  /** The object that has the property (if it is absent, the last one), or null on a mismatch. */
  @ExplodeLoop
  public @Nullable JsObject holder(JsObject start) {
    if (start.getShape() != first) {
      return null;
    }
    JsObject holder = start;
    for (Shape shape : above) {
      holder = holder.prototype();
      if (holder == null || holder.getShape() != shape) {
        return null;
      }
    }
    return outcome == Outcome.ABSENT && !ownOnly && holder.prototype() != null ? null : holder;
  }

  /** The value or {@link Accessor}, or null if the property is absent. */
  public @Nullable Object read(JsObject holder) {
    if (getter != null) {
      return getter.get(holder);
    }
    if (outcome == Outcome.ARRAY_LENGTH) {
      long length = ((JsArray) holder).length();
      return CompilerDirectives.injectBranchProbability(
              CompilerDirectives.FASTPATH_PROBABILITY, length <= Integer.MAX_VALUE)
          ? (Object) (int) length
          : hugeLength(length);
    }
    return outcome == Outcome.ABSENT ? null : bornLength(holder);
  }

  private static Object hugeLength(long length) {
    CompilerDirectives.transferToInterpreter();
    return (double) length;
  }

  private static Object bornLength(JsObject holder) {
    if (holder instanceof JsArguments arguments) {
      return FrameLayout.count(arguments.frame());
    }
    return holder instanceof JsFunction function
        ? (Object) function.initialLength()
        : Numbers.of(((BoundFunction) holder).initialLength());
  }

  public boolean isAbsent() {
    return outcome == Outcome.ABSENT;
  }

  public boolean isAccessor() {
    return (flags & Attributes.ACCESSOR) != 0;
  }

  public boolean isOwn() {
    return above.length == 0 && outcome != Outcome.ABSENT;
  }

  public boolean isWritable() {
    return (flags & Attributes.WRITABLE) != 0;
  }

  /** Whether one of its shapes has been replaced by a more general one. */
  public boolean isObsolete() {
    for (Shape shape : above) {
      if (!shape.isValid()) {
        return true;
      }
    }
    return !first.isValid();
  }
}
