package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.function.IntSupplier;
import org.ellipsisjs.nodes.arraylike.StoreKindProfile;
import org.ellipsisjs.nodes.call.CallNode;
import org.ellipsisjs.nodes.lower.Lowerable;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.array.StoreKind;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-array.prototype.reduce and {@code reduceRight}. */
abstract class ArrayReduce extends WalkingMethod<ArrayReduce.Fold> implements Lowerable {
  /** One call. A numeric accumulator is kept unboxed, or each step of the loop would allocate. */
  static final class Fold {
    private final JsObject source;
    private final Object callback;
    private StoreKind kind = StoreKind.OBJECTS;
    private int whole;
    private double real;
    private Object other = Undefined.INSTANCE;

    private Fold(JsObject source, Object callback) {
      this.source = source;
      this.callback = callback;
    }

    private Object accumulator() {
      return kind == StoreKind.INTS
          ? (Object) whole
          : kind == StoreKind.DOUBLES ? (Object) real : other;
    }
  }

  private final boolean descending;
  @Child private CallNode call = CallNode.create();
  private final StoreKindProfile accumulators = new StoreKindProfile();
  private final BranchProfile noInitialValue = BranchProfile.create();
  private final BranchProfile startsWithHole = BranchProfile.create();

  ArrayReduce(Intrinsic owner, String name, boolean descending) {
    super(owner, name);
    this.descending = descending;
  }

  final Object execute(Object receiver, Arguments arguments, Object callback, Object initial) {
    JsObject source = thisObject(receiver);
    long length = lengthOf(source);
    requireCallable(callback);
    Fold fold = new Fold(source, callback);
    long taken = 0;
    if (arguments.count() >= 2) {
      accumulate(fold, initial);
    } else {
      noInitialValue.enter();
      taken = countLeadingHoles(source, length);
      accumulate(fold, elements.get(source, indexOf(taken++, length)));
    }
    walk(fold, indexOf(taken, length), length - taken, descending);
    return fold.accumulator();
  }

  private long indexOf(long step, long length) {
    return descending ? length - 1 - step : step;
  }

  private long countLeadingHoles(JsObject source, long length) {
    if (length > 0 && isPresent(source, indexOf(0, length))) {
      return 0;
    }
    startsWithHole.enter();
    for (long step = 1; step < length; step++) {
      if (isPresent(source, indexOf(step, length))) {
        return step;
      }
      Safepoint.poll(this);
    }
    throw nothingToReduce();
  }

  private static JsException nothingToReduce() {
    return Errors.typeError("Reduce of empty array with no initial value");
  }

  @Override
  final boolean visit(Fold fold, long index) {
    if (isPresent(fold.source, index)) {
      Object value = elements.get(fold.source, index);
      Object[] frame =
          FrameLayout.allocate(fold.callback, Undefined.INSTANCE, Undefined.INSTANCE, 4);
      frame[FrameLayout.FIRST_ARGUMENT] = fold.accumulator();
      frame[FrameLayout.FIRST_ARGUMENT + 1] = value;
      frame[FrameLayout.FIRST_ARGUMENT + 2] = elements.toNumber(index);
      frame[FrameLayout.FIRST_ARGUMENT + 3] = fold.source;
      accumulate(fold, call.execute(fold.callback, frame));
    }
    return false;
  }

  private void accumulate(Fold fold, Object value) {
    StoreKind kind = accumulators.widen(StoreKind.ofValue(value));
    fold.kind = kind;
    if (kind == StoreKind.INTS) {
      fold.whole = (Integer) value;
    } else if (kind == StoreKind.DOUBLES) {
      fold.real = Numbers.doubleValue(value);
    } else {
      fold.other = value;
    }
  }

  @Override
  public final int lowerCall(Lowering out) {
    int[] run = lowerOpening(out);
    int accumulator = out.temporary();
    int started = out.temporary();
    boolean hasInitial = out.argumentCount() >= 2;
    // A number keeps the accumulator of a sum unboxed.
    out.move(accumulator, hasInitial ? out.argument(1) : out.constant(0));
    out.move(started, out.constant(hasInitial));
    lowerWalk(
        out,
        run[0],
        run[1],
        descending,
        true,
        (value, index) -> {
          IntSupplier next =
              () ->
                  call.lower(
                      out, out.argument(0), out.undefined(), accumulator, value, index, run[0]);
          out.move(
              accumulator,
              hasInitial
                  ? next.getAsInt()
                  : out.choose(
                      first -> out.branchOnTruth(false, first, started), next, () -> value));
          out.move(started, out.constant(true));
        });
    out.when(
        fine -> out.branchOnTruth(true, fine, started),
        () ->
            out.fail(
                (a, b, c) -> {
                  throw nothingToReduce();
                }));
    return accumulator;
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.reduce */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "reduce", length = 1)
  static final class Reduce extends ArrayReduce {
    Reduce() {
      super(Intrinsic.ARRAY_PROTOTYPE, "reduce", false);
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.reduce */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "reduce", length = 1)
  static final class TypedReduce extends ArrayReduce {
    TypedReduce() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE, "reduce", false);
    }
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.reduceright */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "reduceRight", length = 1)
  static final class ReduceRight extends ArrayReduce {
    ReduceRight() {
      super(Intrinsic.ARRAY_PROTOTYPE, "reduceRight", true);
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.reduceright */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "reduceRight", length = 1)
  static final class TypedReduceRight extends ArrayReduce {
    TypedReduceRight() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE, "reduceRight", true);
    }
  }
}
