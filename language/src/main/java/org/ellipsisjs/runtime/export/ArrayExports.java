package org.ellipsisjs.runtime.export;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;

/** Arrays, typed arrays and arguments objects have elements. A hole reads as undefined. */
@ExportLibrary(value = InteropLibrary.class, receiverType = JsObject.class)
final class ArrayExports extends BufferExports {
  private ArrayExports() {}

  @ExportMessage
  static boolean hasArrayElements(JsObject array) {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  static long getArraySize(JsObject array) {
    return Border.look(() -> Operations.lengthOfArrayLike(array));
  }

  @ExportMessage
  static boolean isArrayElementReadable(JsObject array, long index) {
    return index >= 0 && index < getArraySize(array);
  }

  @ExportMessage
  @TruffleBoundary
  static boolean isArrayElementModifiable(JsObject array, long index) {
    return isArrayElementReadable(array, index)
        && Border.look(
            () ->
                array.hasProperty(Keys.of(index))
                    ? PolyglotMembers.isModifiable(array, Keys.of(index))
                    : array.isExtensible());
  }

  @ExportMessage
  @TruffleBoundary
  static boolean isArrayElementInsertable(JsObject array, long index) {
    return index >= getArraySize(array) && index <= Keys.MAX_ARRAY_INDEX && isResizable(array);
  }

  @ExportMessage
  @TruffleBoundary
  static boolean isArrayElementRemovable(JsObject array, long index) {
    return isArrayElementReadable(array, index) && isResizable(array);
  }

  private static boolean isResizable(JsObject array) {
    return Border.look(
        () ->
            Operations.isArray(array)
                && array.isExtensible()
                && PolyglotMembers.isModifiable(array, Keys.LENGTH));
  }

  @ExportMessage
  @TruffleBoundary
  static Object readArrayElement(JsObject array, long index) throws InvalidArrayIndexException {
    if (!isArrayElementReadable(array, index)) {
      throw InvalidArrayIndexException.create(index);
    }
    return Border.run(() -> array.get(Keys.of(index)));
  }

  @ExportMessage
  @TruffleBoundary
  static void writeArrayElement(JsObject array, long index, Object value)
      throws InvalidArrayIndexException {
    if (!(isArrayElementReadable(array, index) || isArrayElementInsertable(array, index))
        || !PolyglotMembers.write(array, Keys.of(index), value)) {
      throw InvalidArrayIndexException.create(index);
    }
  }

  /** Closes the gap, as a Java list does. */
  @ExportMessage
  @TruffleBoundary
  static void removeArrayElement(JsObject array, long index) throws InvalidArrayIndexException {
    if (!isArrayElementRemovable(array, index)) {
      throw InvalidArrayIndexException.create(index);
    }
    Border.run(
        () ->
            Calls.call(
                Realm.current().original(Intrinsic.ARRAY_PROTOTYPE, "splice"),
                array,
                Numbers.of(index),
                1));
  }
}
