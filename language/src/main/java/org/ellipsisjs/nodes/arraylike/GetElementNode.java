package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.object.ElementQueue;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Get, for an index. */
public abstract class GetElementNode extends ElementNode {
  private static final int SHORT = 8;

  /** The longest store that a site has read, up to one more than {@link #SHORT}. */
  @CompilationFinal private int longest;

  public abstract Object execute(JsObject object, long index);

  @Specialization(guards = "!fastPaths()")
  Object forced(JsObject object, long index) {
    return general(object, index);
  }

  @Specialization(guards = {"hasInts(object)", "isStored(object, index)"})
  Object ofInts(JsObject object, long index) {
    int[] store = ints(object);
    return selects(store.length) ? select(store, (int) index) : store[(int) index];
  }

  /**
   * A variable index makes the compiler allocate an array that it could otherwise remove. Where it
   * knows the length of a short one, choosing among constant indices avoids that.
   */
  private boolean selects(int length) {
    if (CompilerDirectives.inInterpreter()) {
      if (length > longest && longest <= SHORT) {
        longest = Math.min(length, SHORT + 1);
      }
      return false;
    }
    return longest <= SHORT
        && CompilerDirectives.isCompilationConstant(length)
        && length <= longest;
  }

  @ExplodeLoop
  private int select(int[] store, int index) {
    int value = store[0];
    for (int i = 1; i < longest; i++) {
      value = i < store.length && index == i ? store[i] : value;
    }
    return value;
  }

  @ExplodeLoop
  private double select(double[] store, int index) {
    double value = store[0];
    for (int i = 1; i < longest; i++) {
      value = i < store.length && index == i ? store[i] : value;
    }
    return value;
  }

  @Specialization(guards = "isStoredObject(object, index)")
  static Object ofObjects(JsObject object, long index) {
    return objects(object)[(int) index];
  }

  @Specialization(guards = {"hasDoubles(object)", "isStored(object, index)"})
  Object ofDoubles(JsObject object, long index) {
    double[] store = doubles(object);
    return selects(store.length) ? select(store, (int) index) : store[(int) index];
  }

  @Specialization(guards = "isInView(object, index)")
  static Object ofArguments(JsArguments object, long index) {
    return object.frame()[FrameLayout.FIRST_ARGUMENT + (int) index];
  }

  @Specialization(guards = {"isPassed(object, index)", "!object.isView()"})
  static Object ofAliasedArguments(JsArguments object, long index) {
    return object.lazyElement((int) index);
  }

  @Specialization
  static Object ofTypedArray(JsTypedArray object, long index, @Cached TypedReadNode read) {
    return read.execute(object, index);
  }

  @Specialization(guards = "peekQueue(object, index) != null")
  static Object ofQueue(JsArray object, long index) {
    return Undefined.ifAbsent(peekQueue(object, index));
  }

  @Specialization(guards = "isHole(object, index)")
  static Object ofHole(JsObject object, long index) {
    return Undefined.INSTANCE;
  }

  static @Nullable Object peekQueue(JsArray array, long index) {
    return array.elements() instanceof ElementQueue queue ? queue.peek(index) : null;
  }

  @Fallback
  @TruffleBoundary
  Object general(JsObject object, long index) {
    return object.get(Keys.of(index));
  }
}
