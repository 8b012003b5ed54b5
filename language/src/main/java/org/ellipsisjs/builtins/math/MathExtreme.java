package org.ellipsisjs.builtins.math;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.arraylike.CountProfile;
import org.ellipsisjs.nodes.arraylike.SliceProfileNode;
import org.ellipsisjs.nodes.variadic.SliceBuiltin;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.array.StoreKind;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-math.max and {@code min}. */
abstract class MathExtreme extends JsNode implements SliceBuiltin {
  private final boolean greatest;
  @Child private SliceProfileNode profile = new SliceProfileNode();
  private final ConditionProfile some = ConditionProfile.create();
  private final BranchProfile converts = BranchProfile.create();

  MathExtreme(boolean greatest) {
    this.greatest = greatest;
  }

  final Object execute(Arguments arguments) {
    Object result =
        fastPaths() ? callWithSlice(Undefined.INSTANCE, Slice.ofFrame(arguments.frame())) : null;
    if (result != null) {
      return result;
    }
    converts.enter();
    return ofAny(arguments.frame());
  }

  @TruffleBoundary
  private Object ofAny(Object[] frame) {
    double extreme = ofNone();
    for (int i = FrameLayout.FIRST_ARGUMENT; i < frame.length; i++) {
      extreme = pick(extreme, Conversions.toNumber(frame[i]));
    }
    return Numbers.of(extreme);
  }

  /** Fast path: all are numbers, so nothing is converted. */
  @Override
  public final @Nullable Object callWithSlice(Object receiver, Slice values) {
    StoreKind kind = profile.valueKind(values);
    if (kind == StoreKind.OBJECTS) {
      return null;
    }
    int count = profile.count(values);
    StoreKind store = profile.storeKind(values);
    boolean unrolled = CountProfile.isConstant(count);
    if (kind == StoreKind.INTS && some.profile(count > 0)) {
      return unrolled ? ofIntsUnrolled(values, store, count) : ofInts(values, store, count);
    }
    return unrolled ? ofDoublesUnrolled(values, store, count) : ofDoubles(values, store, count);
  }

  private int ofInts(Slice values, StoreKind store, int count) {
    int extreme = intAt(values, store, 0);
    for (int i = 1; i < count; i++) {
      extreme = pick(extreme, intAt(values, store, i));
    }
    return extreme;
  }

  @ExplodeLoop
  private int ofIntsUnrolled(Slice values, StoreKind store, int count) {
    int extreme = intAt(values, store, 0);
    for (int i = 1; i < count; i++) {
      extreme = pick(extreme, intAt(values, store, i));
    }
    return extreme;
  }

  private double ofDoubles(Slice values, StoreKind store, int count) {
    double extreme = ofNone();
    for (int i = 0; i < count; i++) {
      extreme = pick(extreme, doubleAt(values, store, i));
    }
    return extreme;
  }

  @ExplodeLoop
  private double ofDoublesUnrolled(Slice values, StoreKind store, int count) {
    double extreme = ofNone();
    for (int i = 0; i < count; i++) {
      extreme = pick(extreme, doubleAt(values, store, i));
    }
    return extreme;
  }

  private static int intAt(Slice values, StoreKind store, int index) {
    int at = values.offset() + index;
    return store == StoreKind.INTS
        ? ((int[]) values.store())[at]
        : (Integer) ((Object[]) values.store())[at];
  }

  private static double doubleAt(Slice values, StoreKind store, int index) {
    int at = values.offset() + index;
    return store == StoreKind.DOUBLES
        ? ((double[]) values.store())[at]
        : Numbers.doubleValue(((Object[]) values.store())[at]);
  }

  private double ofNone() {
    return greatest ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  private int pick(int left, int right) {
    return greatest ? Math.max(left, right) : Math.min(left, right);
  }

  private double pick(double left, double right) {
    return greatest ? Math.max(left, right) : Math.min(left, right);
  }

  /** https://tc39.es/ecma262/#sec-math.max */
  @Builtin(owner = Intrinsic.MATH, name = "max", length = 2)
  static final class Max extends MathExtreme {
    Max() {
      super(true);
    }
  }

  /** https://tc39.es/ecma262/#sec-math.min */
  @Builtin(owner = Intrinsic.MATH, name = "min", length = 2)
  static final class Min extends MathExtreme {
    Min() {
      super(false);
    }
  }
}
