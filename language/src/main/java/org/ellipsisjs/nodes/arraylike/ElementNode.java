package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.TruffleOptions;
import com.oracle.truffle.api.dsl.ImportStatic;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.HoleyInts;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.LockedElements;
import org.ellipsisjs.runtime.value.Keys;
import org.jspecify.annotations.Nullable;

/** The guards that the element nodes share. */
@ImportStatic({FrameLayout.class, HoleyInts.class})
public abstract class ElementNode extends JsNode {
  private static final double LIKELY = 0.95;

  @CompilationFinal private boolean seenOtherChain;

  /** The loop over a long chain stays out of compiled code until it is needed. */
  protected final boolean inheritsNoElements(JsObject object) {
    if (!seenOtherChain) {
      if (object.hasShortEmptyChain()) {
        return true;
      }
      CompilerDirectives.transferToInterpreterAndInvalidate();
      seenOtherChain = true;
    }
    return object.inheritsNoElements();
  }

  protected static int peekHoley(JsObject object, long index) {
    return object.elements() instanceof HoleyInts holey ? holey.peek(index) : HoleyInts.HOLE;
  }

  protected static @Nullable Object peekLocked(JsObject object, long index) {
    return object.elements() instanceof LockedElements locked ? locked.peek(index) : null;
  }

  /** Whether the object is locked, and its store has all that the indices below the end show. */
  public static boolean isLockedUpTo(JsObject object, long end) {
    return object.elements() instanceof LockedElements locked
        && end <= locked.slice().count()
        && object.inheritsNoElements();
  }

  public static LockedElements locked(JsObject object) {
    return (LockedElements) object.elements();
  }

  protected static boolean isStored(JsObject object, long index) {
    return isLikely(index < object.elementCount());
  }

  protected static boolean hasInts(JsObject object) {
    return isLikely(object.elements() instanceof int[]);
  }

  protected static boolean hasDoubles(JsObject object) {
    return isLikely(object.elements() instanceof double[]);
  }

  protected static boolean hasObjects(JsObject object) {
    return isLikely(CompilerDirectives.isExact(object.elements(), Object[].class));
  }

  /** The compiler takes a guard for an even chance, and would favour the cases that come last. */
  private static boolean isLikely(boolean guard) {
    // The native compiler refuses a probability that has passed through a method.
    return (TruffleOptions.AOT || CompilerDirectives.inInterpreter())
        ? guard
        : CompilerDirectives.injectBranchProbability(LIKELY, guard);
  }

  protected static int[] ints(JsObject object) {
    return (int[]) object.elements();
  }

  protected static double[] doubles(JsObject object) {
    return (double[]) object.elements();
  }

  protected static Object[] objects(JsObject object) {
    return CompilerDirectives.castExact(object.elements(), Object[].class);
  }

  protected static boolean isStoredObject(JsObject object, long index) {
    return hasObjects(object) && isStored(object, index) && objects(object)[(int) index] != null;
  }

  /** Whether neither the object nor anything that it inherits has the index. */
  protected final boolean isHole(JsObject object, long index) {
    boolean ownHole =
        isStored(object, index)
            ? hasObjects(object) && objects(object)[(int) index] == null
            : index <= Keys.MAX_ARRAY_INDEX
                && (Elements.isDense(object.elements())
                    || (object.elements() instanceof HoleyInts holey
                        && holey.peek(index) == HoleyInts.HOLE));
    return ownHole && inheritsNoElements(object);
  }

  protected static boolean isPassed(JsArguments arguments, long index) {
    return arguments.isLazy() && index < FrameLayout.count(arguments.frame());
  }

  protected static boolean isInView(JsArguments arguments, long index) {
    return arguments.isInView(index);
  }
}
