package org.ellipsisjs.nodes.variadic;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.arraylike.ArrayLikeSliceNode;
import org.ellipsisjs.nodes.arraylike.TypedSliceNode;
import org.ellipsisjs.nodes.foreign.ForeignListNode;
import org.ellipsisjs.nodes.iteration.GetIteratorNode;
import org.ellipsisjs.nodes.iteration.IteratorMethodNode;
import org.ellipsisjs.nodes.iteration.IteratorMethodNodeGen;
import org.ellipsisjs.nodes.iteration.IteratorStepNode;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.collection.JsSet;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.foreign.ForeignList;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Protector;
import org.jspecify.annotations.Nullable;

/** All the values of an iterable, without an iterator or a copy where nobody could tell. */
@ImportStatic({IteratorMethodNode.class, ArrayLikeSliceNode.class})
public abstract class IterableSliceNode extends JsNode {
  /** Hears of each spread that went through an iterator. */
  public interface Observer {
    void drained(Object iterable, Object method);
  }

  final @Nullable String description;
  @CompilationFinal private @Nullable Observer observer;

  @Child private IteratorMethodNode iteratorMethod = IteratorMethodNodeGen.create();

  IterableSliceNode(@Nullable String description) {
    this.description = description;
  }

  /** To be called before the node first runs. */
  public final void setObserver(Observer observer) {
    this.observer = observer;
  }

  public final Slice execute(Object iterable) {
    return executeWith(iterable, iteratorMethod.execute(iterable));
  }

  abstract Slice executeWith(Object iterable, Object method);

  @Specialization(guards = {"method == BY_INDEX", "isSliceable(array)"})
  static Slice ofArray(JsArray array, Object method) {
    return Slice.ofElements(array);
  }

  @Specialization(guards = {"method == BY_INDEX", "isLockedUpTo(array, array.length())"})
  static Slice ofLocked(JsArray array, Object method) {
    return ArrayLikeSliceNode.locked(array).slice();
  }

  @Specialization(guards = {"method == BY_INDEX", "arguments.isView()"})
  static Slice ofArguments(JsArguments arguments, Object method) {
    return Slice.ofFrame(arguments.frame());
  }

  @Specialization(guards = "isDecodable(array, method)")
  static Slice ofTypedArray(JsTypedArray array, Object method, @Cached TypedSliceNode decode) {
    return decode.execute(array, array.length());
  }

  @Specialization(guards = "method == BY_INDEX")
  static Slice ofForeign(ForeignList object, Object method, @Cached("new()") ForeignListNode list) {
    return list.slice(object);
  }

  @Specialization(guards = {"isSetValues(method)", "set.table().isPacked()"})
  static Slice ofSet(JsSet set, Object method) {
    return set.table().keys();
  }

  final boolean isSetValues(Object method) {
    return method instanceof JsFunction function
        && function.code() instanceof BuiltinCode code
        && code.is(Intrinsic.SET_PROTOTYPE, "values")
        && function.realm() == realm()
        && isIntact(Protector.SET_ITERATION);
  }

  final boolean isDecodable(JsTypedArray array, Object method) {
    return method == intrinsic(Intrinsic.TYPED_ARRAY_VALUES)
        && isIntact(Protector.ARRAY_ITERATION)
        && !array.isOutOfBounds()
        && array.length() <= Elements.MAX_DENSE;
  }

  @Fallback
  Slice ofIterator(
      Object iterable,
      Object method,
      @Cached("new(description)") GetIteratorNode iterator,
      @Cached IteratorStepNode step) {
    int limit = IteratorStepNode.limitFor(iterable);
    if (iterable instanceof JsArray array
        && method == IteratorMethodNode.BY_INDEX
        && array.length() > limit) {
      throw Errors.rangeError("Too many values to spread (only %s allowed)", limit);
    }
    Slice values =
        step.drain(
            iterator.open(
                iterable,
                method == IteratorMethodNode.BY_INDEX
                    ? intrinsic(Intrinsic.ARRAY_VALUES)
                    : method));
    if (observer != null) {
      observer.drained(iterable, method);
    }
    return values;
  }
}
