package org.ellipsisjs.web.clone;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.Arrays;
import org.ellipsisjs.runtime.binary.BufferView;
import org.ellipsisjs.runtime.binary.ElementType;
import org.ellipsisjs.runtime.binary.JsArrayBuffer;
import org.ellipsisjs.runtime.binary.JsDataView;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.binary.SharedBlock;
import org.ellipsisjs.runtime.collection.JsMap;
import org.ellipsisjs.runtime.collection.JsSet;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.error.CapturedStack;
import org.ellipsisjs.runtime.error.JsError;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.spi.HostValues;
import org.ellipsisjs.web.clone.SerializedValue.Recipe;
import org.ellipsisjs.web.clone.SerializedValue.Reference;
import org.jspecify.annotations.Nullable;

/** How each kind of object is made again. A recipe captures only what belongs to no context. */
final class Recipes {
  private Recipes() {}

  /** For an object with no members; null if it is not such an object. */
  static @Nullable Recipe leaf(JsObject object) {
    if (object instanceof JsDate date) {
      double time = date.timeValue();
      return reader -> new JsDate(intrinsic(Intrinsic.DATE_PROTOTYPE), time);
    } else if (object instanceof JsRegExp regExp) {
      String pattern = Strings.toJava(regExp.pattern());
      String flags = Strings.toJava(regExp.flags());
      return reader -> JsRegExp.create(Strings.of(pattern), Strings.of(flags));
    } else if (object instanceof PrimitiveWrapper wrapper && !(wrapper.value() instanceof Symbol)) {
      Object value =
          wrapper.value() instanceof TruffleString text ? Strings.toJava(text) : wrapper.value();
      return reader -> Conversions.toObject(HostValues.of(value));
    }
    return object instanceof JsArrayBuffer buffer ? buffer(buffer) : null;
  }

  static Recipe array(long length) {
    return reader -> JsArray.create(length, intrinsic(Intrinsic.ARRAY_PROTOTYPE));
  }

  static Recipe collection(boolean isMap) {
    return reader ->
        isMap
            ? new JsMap(intrinsic(Intrinsic.MAP_PROTOTYPE))
            : new JsSet(intrinsic(Intrinsic.SET_PROTOTYPE));
  }

  static Recipe hostObject(SerializedValue data) {
    return reader -> (JsObject) HostValues.call(reader.revive(), data.deserialize(reader.revive()));
  }

  static Recipe error(JsObject error) {
    Intrinsic prototype =
        switch (Conversions.toJavaString(error.get(Keys.NAME))) {
          case "EvalError" -> Intrinsic.EVAL_ERROR_PROTOTYPE;
          case "RangeError" -> Intrinsic.RANGE_ERROR_PROTOTYPE;
          case "ReferenceError" -> Intrinsic.REFERENCE_ERROR_PROTOTYPE;
          case "SyntaxError" -> Intrinsic.SYNTAX_ERROR_PROTOTYPE;
          case "TypeError" -> Intrinsic.TYPE_ERROR_PROTOTYPE;
          case "URIError" -> Intrinsic.URI_ERROR_PROTOTYPE;
          default -> Intrinsic.ERROR_PROTOTYPE;
        };
    PropertyDescriptor own = error.getOwnProperty(Keys.MESSAGE);
    String message =
        own != null && own.isData() ? Conversions.toJavaString(own.valueOrUndefined()) : null;
    return reader ->
        new JsError(
            intrinsic(prototype),
            message == null ? null : Strings.of(message),
            CapturedStack.capture(null));
  }

  static Recipe view(BufferView view, Reference buffer) {
    if (view.isOutOfBounds()) {
      throw Serializer.dataCloneError("A view is out of bounds and could not be cloned.");
    }
    ElementType type = view instanceof JsTypedArray array ? array.type() : null;
    int offset = view.byteOffset();
    int length =
        view.isLengthTracking()
            ? BufferView.TRACKING
            : view.byteLength() / (type == null ? 1 : type.size());
    return reader -> {
      JsArrayBuffer copy = (JsArrayBuffer) reader.objects().get(buffer.index());
      return type == null
          ? new JsDataView(intrinsic(Intrinsic.DATA_VIEW_PROTOTYPE), copy, offset, length)
          : new JsTypedArray(intrinsic(type.prototype()), type, copy, offset, length);
    };
  }

  /** Takes the buffer's own memory, so the caller must detach it. */
  static Recipe transferred(JsArrayBuffer buffer) {
    requireAttached(buffer);
    byte[] own = buffer.bytes();
    byte[] bytes =
        own.length == buffer.byteLength() ? own : Arrays.copyOf(own, buffer.byteLength());
    long maxByteLength = buffer.maxByteLength();
    return reader ->
        new JsArrayBuffer(intrinsic(Intrinsic.ARRAY_BUFFER_PROTOTYPE), bytes, maxByteLength);
  }

  private static Recipe buffer(JsArrayBuffer buffer) {
    SharedBlock block = buffer.block();
    if (block != null) {
      // From now on another thread may use it, though the receiver has yet to read the message.
      block.addOwner();
      return reader -> new JsArrayBuffer(intrinsic(Intrinsic.SHARED_ARRAY_BUFFER_PROTOTYPE), block);
    }
    requireAttached(buffer);
    byte[] bytes = Arrays.copyOf(buffer.bytes(), buffer.byteLength());
    long maxByteLength = buffer.maxByteLength();
    return reader ->
        new JsArrayBuffer(
            intrinsic(Intrinsic.ARRAY_BUFFER_PROTOTYPE), bytes.clone(), maxByteLength);
  }

  private static void requireAttached(JsArrayBuffer buffer) {
    if (buffer.isDetached()) {
      throw Serializer.dataCloneError("An ArrayBuffer is detached and could not be cloned.");
    }
  }

  private static JsObject intrinsic(Intrinsic which) {
    return Realm.current().intrinsic(which);
  }
}
