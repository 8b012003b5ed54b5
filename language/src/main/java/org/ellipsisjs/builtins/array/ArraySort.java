package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.ConditionProfile;
import java.util.Arrays;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.binary.NumericSort;
import org.ellipsisjs.runtime.binary.TypedArrayCreation;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-sortindexedproperties, for {@code sort} and {@code toSorted}. */
abstract class ArraySort extends ArrayMethod {
  /** The values in order. Those that are undefined come last, and are only counted. */
  private record Sorted(Object[] values, int defined, long total) {
    Object get(long index) {
      return index < defined ? values[(int) index] : Undefined.INSTANCE;
    }
  }

  private record Keyed(String key, Object value) {}

  private static final int LEAST_CAPACITY = 16;

  private final boolean inPlace;
  @Child private MergeSortNode mergeSort = new MergeSortNode();
  private final ConditionProfile byDefault = ConditionProfile.create();

  ArraySort(Intrinsic owner, String name) {
    super(owner, name);
    this.inPlace = name.equals("sort");
  }

  final Object execute(Object receiver, Object comparator) {
    if (comparator != Undefined.INSTANCE && !Calls.isCallable(comparator)) {
      throw Errors.typeError("The comparison function must be either a function or undefined");
    }
    JsObject source = thisObject(receiver);
    long length = lengthOf(source);
    JsObject target =
        inPlace
            ? source
            : isTyped() ? TypedArrayCreation.copyOf((JsTypedArray) source) : arrayCreate(length);
    if (isTyped() && byDefault.profile(comparator == Undefined.INSTANCE)) {
      NumericSort.sort((JsTypedArray) target);
      return target;
    }
    Sorted sorted = sortIndexedProperties(source, length, comparator);
    for (long index = 0; index < length; index++) {
      if (index >= sorted.total) {
        elements.delete(target, index);
      } else if (inPlace) {
        elements.set(target, index, sorted.get(index));
      } else {
        elements.define(target, index, sorted.get(index));
      }
      Safepoint.poll(this);
    }
    return target;
  }

  private Sorted sortIndexedProperties(JsObject source, long length, Object comparator) {
    Object[] values =
        new Object[(int) Math.min(length, Math.max(source.elementCount(), LEAST_CAPACITY))];
    int defined = 0;
    long total = 0;
    for (long index = 0; index < length; index++) {
      Safepoint.poll(this);
      if (inPlace && !elements.has(source, index)) {
        continue;
      }
      total++;
      Object value = elements.get(source, index);
      if (value != Undefined.INSTANCE) {
        if (defined == values.length) {
          values = grow(values);
        }
        values[defined++] = value;
      }
    }
    if (byDefault.profile(comparator == Undefined.INSTANCE)) {
      sortAsStrings(values, defined);
    } else {
      mergeSort.sort(values, defined, comparator);
    }
    return new Sorted(values, defined, total);
  }

  @TruffleBoundary
  private static Object[] grow(Object[] values) {
    if (values.length >= Elements.MAX_DENSE) {
      throw Errors.rangeError("Invalid array length");
    }
    return Arrays.copyOf(values, Elements.grownCapacity(values.length));
  }

  /** Each value is converted once, so the order is consistent and the JDK's sort cannot throw. */
  @TruffleBoundary
  private static void sortAsStrings(Object[] values, int count) {
    if (count < 2) {
      return;
    }
    Keyed[] keyed = new Keyed[count];
    for (int i = 0; i < count; i++) {
      keyed[i] = new Keyed(Conversions.toJavaString(values[i]), values[i]);
    }
    Arrays.sort(keyed, (left, right) -> left.key.compareTo(right.key));
    for (int i = 0; i < count; i++) {
      values[i] = keyed[i].value;
    }
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.sort */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "sort", length = 1)
  static final class Sort extends ArraySort {
    Sort() {
      super(Intrinsic.ARRAY_PROTOTYPE, "sort");
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.sort */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "sort", length = 1)
  static final class TypedSort extends ArraySort {
    TypedSort() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE, "sort");
    }
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.tosorted */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "toSorted", length = 1)
  static final class ToSorted extends ArraySort {
    ToSorted() {
      super(Intrinsic.ARRAY_PROTOTYPE, "toSorted");
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.tosorted */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "toSorted", length = 1)
  static final class TypedToSorted extends ArraySort {
    TypedToSorted() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE, "toSorted");
    }
  }
}
