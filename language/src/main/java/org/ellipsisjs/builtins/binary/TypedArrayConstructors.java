package org.ellipsisjs.builtins.binary;

import org.ellipsisjs.runtime.array.StoreKind;
import org.ellipsisjs.runtime.binary.BufferView;
import org.ellipsisjs.runtime.binary.ElementType;
import org.ellipsisjs.runtime.binary.JsArrayBuffer;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.binary.TypedArrayCreation;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Protector;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-typedarray-constructors and {@code %TypedArray%} itself. */
final class TypedArrayConstructors {
  private static final String INVALID_LENGTH = "Invalid typed array length: %s";
  private static final String INVALID_OFFSET =
      "Start offset %s is outside the bounds of the buffer";

  private TypedArrayConstructors() {}

  /** https://tc39.es/ecma262/#sec-typedarray */
  @Builtin(owner = Intrinsic.TYPED_ARRAY, kind = Builtin.Kind.CONSTRUCTOR)
  @SuppressWarnings("DoNotCallSuggester") // Programs do call it.
  static Object constructAbstract(Object newTarget) {
    throw Errors.typeError("Abstract class TypedArray not directly constructable");
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.of */
  @Builtin(owner = Intrinsic.TYPED_ARRAY, name = "of")
  static Object of(Object constructor, Arguments items) {
    JsTypedArray result = TypedArrayCreation.fromConstructor(constructor, items.count());
    for (int i = 0; i < items.count(); i++) {
      result.setElement(i, items.get(i));
    }
    return result;
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.from */
  @Builtin(owner = Intrinsic.TYPED_ARRAY, name = "from", length = 1)
  static Object from(Object constructor, Object items, Object mapper, Object thisArgument) {
    Calls.requireConstructor(constructor);
    if (mapper != Undefined.INSTANCE) {
      Calls.requireCallable(mapper);
    }
    JsObject source = toArrayLike(items);
    long length = Operations.lengthOfArrayLike(source);
    JsTypedArray result = TypedArrayCreation.fromConstructor(constructor, length);
    if (mapper == Undefined.INSTANCE) {
      TypedCopy.fromArrayLike(source, length, result, 0);
      return result;
    }
    for (int i = 0; i < length; i++) {
      result.setElement(i, Calls.call(mapper, thisArgument, source.get((long) i), i));
      Safepoint.poll(null);
    }
    return result;
  }

  /** https://tc39.es/ecma262/#sec-get-%typedarray%-%symbol.species% */
  @Builtin(owner = Intrinsic.TYPED_ARRAY, name = "@@species", kind = Builtin.Kind.GETTER)
  static Object species(Object receiver) {
    return receiver;
  }

  /** https://tc39.es/ecma262/#sec-int8array */
  @Builtin(owner = Intrinsic.INT8_ARRAY, length = 3, kind = Builtin.Kind.CONSTRUCTOR)
  @Builtin(owner = Intrinsic.UINT8_ARRAY, length = 3, kind = Builtin.Kind.CONSTRUCTOR)
  @Builtin(owner = Intrinsic.UINT8_CLAMPED_ARRAY, length = 3, kind = Builtin.Kind.CONSTRUCTOR)
  @Builtin(owner = Intrinsic.INT16_ARRAY, length = 3, kind = Builtin.Kind.CONSTRUCTOR)
  @Builtin(owner = Intrinsic.UINT16_ARRAY, length = 3, kind = Builtin.Kind.CONSTRUCTOR)
  @Builtin(owner = Intrinsic.INT32_ARRAY, length = 3, kind = Builtin.Kind.CONSTRUCTOR)
  @Builtin(owner = Intrinsic.UINT32_ARRAY, length = 3, kind = Builtin.Kind.CONSTRUCTOR)
  @Builtin(owner = Intrinsic.FLOAT16_ARRAY, length = 3, kind = Builtin.Kind.CONSTRUCTOR)
  @Builtin(owner = Intrinsic.FLOAT32_ARRAY, length = 3, kind = Builtin.Kind.CONSTRUCTOR)
  @Builtin(owner = Intrinsic.FLOAT64_ARRAY, length = 3, kind = Builtin.Kind.CONSTRUCTOR)
  @Builtin(owner = Intrinsic.BIG_INT64_ARRAY, length = 3, kind = Builtin.Kind.CONSTRUCTOR)
  @Builtin(owner = Intrinsic.BIG_UINT64_ARRAY, length = 3, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(
      Object newTarget, Arguments call, Object first, Object start, Object length) {
    ElementType type = typeOf(call.callee());
    Constructors.requireNew(newTarget, type.arrayName());
    long count = first instanceof JsObject ? 0 : Conversions.toIndex(first, INVALID_LENGTH);
    JsObject prototype = Constructors.getPrototypeFromConstructor(newTarget, type.prototype());
    if (!(first instanceof JsObject)) {
      return JsTypedArray.allocate(prototype, type, count);
    }
    if (first instanceof JsArrayBuffer buffer) {
      return onBuffer(prototype, type, buffer, start, length);
    }
    if (first instanceof JsTypedArray source) {
      JsTypedArray result =
          JsTypedArray.allocate(
              prototype, type, JsTypedArray.validate(source, "Construct").length());
      TypedCopy.fromTypedArray(source, result, 0);
      return result;
    }
    JsObject source = toArrayLike(first);
    count = Operations.lengthOfArrayLike(source);
    JsTypedArray result = JsTypedArray.allocate(prototype, type, count);
    TypedCopy.fromArrayLike(source, count, result, 0);
    return result;
  }

  static ElementType typeOf(JsFunction builtin) {
    return ElementType.ownerOf(((BuiltinCode) builtin.code()).owner());
  }

  /** https://tc39.es/ecma262/#sec-initializetypedarrayfromarraybuffer */
  private static JsTypedArray onBuffer(
      JsObject prototype, ElementType type, JsArrayBuffer buffer, Object start, Object length) {
    long offset = Conversions.toIndex(start, INVALID_OFFSET);
    checkAligned("start offset", offset, type);
    long count =
        length == Undefined.INSTANCE
            ? BufferView.TRACKING
            : Conversions.toIndex(length, INVALID_LENGTH);
    if (buffer.isDetached()) {
      throw Errors.typeError("Cannot perform Construct on a detached ArrayBuffer");
    }
    long room = buffer.byteLength() - offset;
    if (count != BufferView.TRACKING) {
      if (count * type.size() > room) {
        throw Errors.rangeError(INVALID_LENGTH, count);
      }
    } else {
      if (!buffer.isResizable()) {
        checkAligned("byte length", buffer.byteLength(), type);
        count = room / type.size();
      }
      if (room < 0) {
        throw Errors.rangeError(INVALID_OFFSET, offset);
      }
    }
    return new JsTypedArray(prototype, type, buffer, (int) offset, (int) count);
  }

  private static void checkAligned(String what, long bytes, ElementType type) {
    if (bytes % type.size() != 0) {
      throw Errors.rangeError(
          "%s of %s should be a multiple of %s", what, type.arrayName(), type.size());
    }
  }

  /** An iterable's values in an array that no program can reach; anything else as an object. */
  private static JsObject toArrayLike(Object items) {
    Object method = Operations.getMethod(items, Symbol.ITERATOR);
    if (method == Undefined.INSTANCE) {
      return Conversions.toObject(items);
    }
    Realm realm = Realm.current();
    // Fast path: an array of numbers, with an iterator that nobody could observe.
    if (items instanceof JsArray array
        && array.isPacked()
        && (array.elements() instanceof int[] || array.elements() instanceof double[])
        && method == realm.intrinsic(Intrinsic.ARRAY_VALUES)
        && realm.isIntact(Protector.ARRAY_ITERATION)) {
      StoreKind kind = StoreKind.ofStore(array.elements());
      Object copy = kind.allocate(array.elementCount());
      kind.move(array.elements(), 0, copy, 0, array.elementCount());
      return new JsArray(null, copy, array.elementCount());
    }
    return JsArray.fromList(IteratorRecord.fromMethod(items, method).toList());
  }
}
