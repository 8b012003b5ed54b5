package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.ellipsisjs.nodes.CacheLimits;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.value.Undefined;

/**
 * Bulk copy out of a slice. While a site has seen one short count, that count is a constant and the
 * copy is unrolled, which is what lets the compiler remove the source and the target.
 */
public abstract class CopySliceNode extends JsNode {
  private static final int UNSEEN = -1;
  private static final int VARIES = -2;

  private static final int INTS = 1;
  private static final int DOUBLES = 2;
  private static final int OBJECTS = 4;

  @CompilationFinal private int expected = UNSEEN;
  @CompilationFinal private int seenKinds;

  /** The slice's count; a constant if it has always been the same. */
  public final int count(Slice slice) {
    int constant = expected;
    if (constant != VARIES) {
      if (constant == slice.count()) {
        return constant;
      }
      CompilerDirectives.transferToInterpreterAndInvalidate();
      expected =
          constant == UNSEEN && slice.count() <= CacheLimits.CONSTANT_COUNT
              ? slice.count()
              : VARIES;
    }
    return slice.count();
  }

  /** The target is a dense store at least as general as the values. */
  public final void copy(Slice slice, Object target, int at) {
    execute(slice.store(), slice.offset(), target, at, slice);
  }

  /** The same values in a store that nothing else can change. */
  public final Slice snapshot(Slice slice) {
    int count = count(slice);
    Object copy = allocateLike(slice.store(), count);
    copy(slice, copy, 0);
    return new Slice(copy, 0, count);
  }

  /** Only kinds that the site has seen are compiled, so that one allocation reaches the copy. */
  private Object allocateLike(Object store, int count) {
    int kinds = seenKinds;
    if ((kinds & OBJECTS) != 0 && store instanceof Object[]) {
      return new Object[count];
    }
    if ((kinds & INTS) != 0 && store instanceof int[]) {
      return new int[count];
    }
    if ((kinds & DOUBLES) != 0 && store instanceof double[]) {
      return new double[count];
    }
    CompilerDirectives.transferToInterpreterAndInvalidate();
    seenKinds =
        kinds | (store instanceof int[] ? INTS : store instanceof double[] ? DOUBLES : OBJECTS);
    return allocateLike(store, count);
  }

  abstract void execute(Object source, int from, Object target, int at, Slice slice);

  @Specialization
  void intsToInts(int[] source, int from, int[] target, int at, Slice slice) {
    int count = count(slice);
    if (CompilerDirectives.isPartialEvaluationConstant(count)) {
      copyUnrolled(source, from, target, at, count);
    } else {
      System.arraycopy(source, from, target, at, count);
    }
  }

  @Specialization
  void doublesToDoubles(double[] source, int from, double[] target, int at, Slice slice) {
    int count = count(slice);
    if (CompilerDirectives.isPartialEvaluationConstant(count)) {
      copyUnrolled(source, from, target, at, count);
    } else {
      System.arraycopy(source, from, target, at, count);
    }
  }

  @Specialization
  void intsToDoubles(int[] source, int from, double[] target, int at, Slice slice) {
    for (int i = 0; i < slice.count(); i++) {
      target[at + i] = source[from + i];
    }
  }

  @Specialization
  void intsToObjects(int[] source, int from, Object[] target, int at, Slice slice) {
    box(source, from, target, at, count(slice));
  }

  @Specialization
  void doublesToObjects(double[] source, int from, Object[] target, int at, Slice slice) {
    box(source, from, target, at, count(slice));
  }

  @Specialization
  void objectsToObjects(Object[] source, int from, Object[] target, int at, Slice slice) {
    box(source, from, target, at, count(slice));
  }

  @ExplodeLoop
  private static void copyUnrolled(int[] source, int from, int[] target, int at, int count) {
    for (int i = 0; i < count; i++) {
      target[at + i] = source[from + i];
    }
  }

  @ExplodeLoop
  private static void copyUnrolled(double[] source, int from, double[] target, int at, int count) {
    for (int i = 0; i < count; i++) {
      target[at + i] = source[from + i];
    }
  }

  private static void box(Object source, int from, Object[] target, int at, int count) {
    Object[] exact = CompilerDirectives.castExact(target, Object[].class);
    if (CompilerDirectives.isPartialEvaluationConstant(count)) {
      boxUnrolled(source, from, exact, at, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      exact[at + i] = read(source, from + i);
    }
  }

  @ExplodeLoop
  private static void boxUnrolled(Object source, int from, Object[] target, int at, int count) {
    for (int i = 0; i < count; i++) {
      target[at + i] = read(source, from + i);
    }
  }

  private static Object read(Object source, int index) {
    if (source instanceof int[] ints) {
      return ints[index];
    }
    return source instanceof double[] doubles
        ? (Object) doubles[index]
        : Undefined.ifAbsent(((Object[]) source)[index]);
  }
}
