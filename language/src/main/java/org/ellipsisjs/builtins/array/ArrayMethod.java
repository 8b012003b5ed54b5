package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.arraylike.ArrayLikeNode;
import org.ellipsisjs.nodes.arraylike.ToIntegerNode;
import org.ellipsisjs.nodes.arraylike.ToIntegerNodeGen;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.foreign.ForeignList;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.ElementQueue;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** The steps that the methods of {@code Array.prototype} and of typed arrays have in common. */
abstract class ArrayMethod extends JsNode {
  @Child ArrayLikeNode elements = new ArrayLikeNode();
  @Child private @Nullable ToIntegerNode toInteger;

  private final Intrinsic owner;
  private final String name;
  @CompilationFinal private boolean seenPrimitive;
  @CompilationFinal private boolean seenDense;
  @CompilationFinal private boolean seenOther;
  @CompilationFinal private boolean seenForeign;

  private final ConditionProfile queued = ConditionProfile.create();
  final BranchProfile fails = BranchProfile.create();

  ArrayMethod(String name) {
    this(Intrinsic.ARRAY_PROTOTYPE, name);
  }

  ArrayMethod(Intrinsic owner, String name) {
    this.owner = owner;
    this.name = name;
  }

  /** Whether this is the method of {@code %TypedArray%.prototype}. */
  final boolean isTyped() {
    return owner == Intrinsic.TYPED_ARRAY_PROTOTYPE;
  }

  @TruffleBoundary
  final String fullName() {
    return (isTyped() ? "%TypedArray%.prototype." : "Array.prototype.") + name;
  }

  /** ToObject, or ValidateTypedArray. */
  final JsObject thisObject(Object receiver) {
    if (isTyped()) {
      if (receiver instanceof JsTypedArray array && !array.isOutOfBounds()) {
        return array;
      }
      fails.enter();
      return JsTypedArray.validate(receiver, fullName());
    }
    if (receiver instanceof JsObject object) {
      return object;
    }
    if (!seenPrimitive) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      seenPrimitive = true;
    }
    if (Null.isNullish(receiver)) {
      throw Errors.typeError("%s called on null or undefined", fullName());
    }
    return Conversions.toObject(receiver);
  }

  final long lengthOf(JsObject object) {
    return isTyped() ? ((JsTypedArray) object).length() : elements.length(object);
  }

  /** ToIntegerOrInfinity. */
  final long toInteger(Object value) {
    if (toInteger == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      toInteger = insert(ToIntegerNodeGen.create());
    }
    return toInteger.execute(value);
  }

  /** A position that counts from the end when negative, clamped to the length. */
  final long toPosition(Object value, long length, long ifUndefined) {
    if (value == Undefined.INSTANCE) {
      return ifUndefined;
    }
    long relative = toInteger(value);
    return relative < 0 ? Math.max(length + relative, 0) : Math.min(relative, length);
  }

  /**
   * The guard of the fast paths that rearrange an array in place: dense storage holds all of it,
   * and no prototype can see a hole or a new element.
   *
   * @param length what the method read before it ran any of the program's code
   * @param growth how many elements it is about to add
   */
  final boolean isDense(JsObject object, long length, long growth) {
    if (queued.profile(object.elements() instanceof ElementQueue)) {
      ElementQueue.settle(object);
    }
    return profileFastPath(
        object instanceof JsArray array
            && array.length() == length
            && array.isPacked()
            && length + growth <= Elements.MAX_DENSE
            && Elements.isDense(array.elements())
            && array.inheritsNoElements());
  }

  /** Whether to take the fast path that this guards. A path that has not run is not compiled. */
  final boolean profileFastPath(boolean guard) {
    if (guard && fastPaths()) {
      if (!seenDense) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        seenDense = true;
      }
      return true;
    }
    if (!seenOther) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      seenOther = true;
    }
    return false;
  }

  /**
   * Replaces a range of a foreign list, and tells whether the object is one. The general steps
   * would have moved its elements by the time that it refused a new length.
   */
  final boolean spliceForeign(JsObject object, long start, long removed, Slice items) {
    if (!(object instanceof ForeignList list)) {
      return false;
    }
    if (!seenForeign) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      seenForeign = true;
    }
    list.splice(start, removed, items);
    return true;
  }

  /** Moves elements and holes within the object one at a time, from the last if descending. */
  final void moveEach(JsObject object, long from, long to, long count, boolean descending) {
    for (long step = 0; step < count; step++) {
      long offset = descending ? count - 1 - step : step;
      if (elements.has(object, from + offset)) {
        elements.set(object, to + offset, elements.get(object, from + offset));
      } else {
        elements.delete(object, to + offset);
      }
      Safepoint.poll(this);
    }
    reportLoop(this, count);
  }

  /** Sets consecutive elements to the values of a slice that nothing changes. */
  final void setEach(JsObject object, long at, Slice values) {
    for (int i = 0; i < values.count(); i++) {
      elements.set(object, at + i, ((Object[]) values.store())[values.offset() + i]);
    }
  }

  /** https://tc39.es/ecma262/#sec-arraycreate */
  final JsArray arrayCreate(long length) {
    checkStorable(length);
    return JsArray.create(length, intrinsic(Intrinsic.ARRAY_PROTOTYPE));
  }

  /** The arguments from {@code start} on. */
  static Slice argumentsFrom(Arguments arguments, int start) {
    int skipped = Math.min(start, arguments.count());
    return new Slice(
        arguments.frame(), FrameLayout.FIRST_ARGUMENT + skipped, arguments.count() - skipped);
  }

  static void checkSafeLength(long length) {
    if (length > Numbers.MAX_SAFE_INTEGER) {
      CompilerDirectives.transferToInterpreter();
      throw Errors.typeError("Invalid array length");
    }
  }

  final void requireCallable(Object callback) {
    if (!Calls.isCallable(callback)) {
      fails.enter();
      throw Errors.notAFunction(callback);
    }
  }

  static void reportLoop(Node node, long steps) {
    if (CompilerDirectives.hasNextTier()) {
      LoopNode.reportLoopCount(node, (int) Math.min(steps, Integer.MAX_VALUE));
    }
  }

  /** Refuses to give an array more elements at once than any heap has room for. */
  static void checkStorable(long count) {
    if (count > Elements.MAX_DENSE) {
      CompilerDirectives.transferToInterpreter();
      throw Errors.rangeError("Invalid array length");
    }
  }
}
